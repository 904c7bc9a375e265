<script lang="ts">
	import { onMount } from 'svelte';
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
		restLoops(true);
		return () => restLoops(false);
	});
</script>

<svelte:document onanimationstart={(event) => beginLoop(event, resting)} />
