<script lang="ts">
	import { onMount } from 'svelte';
	import { lastInTurn } from '$lib/runtime/session/next-task';
	import { beginLoop, restLoops } from './loops';

	/** A panel is open over the picture. */
	const { covered }: { covered: boolean } = $props();
	const root = document.documentElement;
	/** The game is paused, or nobody is there. */
	let idle = $state(root.hasAttribute('data-idle'));
	const resting = $derived(idle || covered);

	onMount(() => {
		const observer = new MutationObserver(() => (idle = root.hasAttribute('data-idle')));
		observer.observe(root, { attributeFilter: ['data-idle'] });
		return () => observer.disconnect();
	});
	$effect(() => {
		if (!resting) return;
		// Finding the loops has the browser lay out the page, which would hold up a panel's opening and closing.
		const soon = (rest: boolean): void => void lastInTurn().then(() => restLoops(rest));
		soon(true);
		return () => soon(false);
	});
</script>

<svelte:document onanimationstart={(event) => beginLoop(event, resting)} />
