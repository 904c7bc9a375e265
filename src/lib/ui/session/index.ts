export { getSession, provideSession } from './context.svelte';
export type { Absence, Session, Settings, Status } from './session.svelte';
