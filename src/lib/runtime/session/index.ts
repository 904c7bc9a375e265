export { getSession, provideSession } from './context.svelte';
export type { Session } from './session.svelte';
