import { fetchIndex, fetchLineIds } from './fetch-stories';

/** Asks at once for all that a stored game needs before its greeting. A failure is reported where the part is used. */
export function fetchForGreeting(): void {
	void Promise.allSettled([
		import('./browser-storage'),
		import('$lib/ui/play/Valley.svelte'),
		fetchLineIds(),
		Promise.all([import('./stories'), fetchIndex()]).then(([{ supply }, index]) => {
			supply.follow(index);
			return supply.expect('visit.started');
		})
	]);
}
