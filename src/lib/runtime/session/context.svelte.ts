import { createContext, onMount } from 'svelte';
import { Session } from './session.svelte';

const [getSession, setSession] = createContext<Session>();
export { getSession, setSession };

/** Call it once, in the layout of the pages that show the game. The game runs while that layout is mounted. */
export function provideSession(): Session {
	const session = setSession(new Session());
	onMount(() => session.start());
	$effect(() => {
		const ready = session.status === 'playing' && session.storyReady;
		document.documentElement.dataset.game = ready ? 'ready' : session.status;
	});
	$effect(() => {
		document.documentElement.toggleAttribute('data-idle', !session.attended || Boolean(session.view?.paused));
	});
	return session;
}
