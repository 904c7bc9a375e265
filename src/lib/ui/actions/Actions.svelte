<script lang="ts">
	import { onMount } from 'svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import { nextStep } from './next-step';
	import { offeredActions } from './offered';
	import { seat, type Seating } from './seating';
	import Tile from './Tile.svelte';

	const session = getSession();
	let before: Seating = [];
	let seatedAt: number | undefined;
	// At each new place every action goes back to its own seat, so that a thumb can learn where that is.
	const seats = $derived.by(() => {
		const { node } = session.game.ctx.world;
		before = seat(offeredActions(session.game), node === seatedAt ? before : []);
		seatedAt = node;
		return before;
	});

	onMount(() =>
		session.onEvents((events) => {
			const step = !session.pending && nextStep(session.game, events);
			if (step) void session.send(step);
		})
	);
</script>

<div role="group" aria-label="Actions" class="tiles" data-focus-home>
	{#each seats as action, place (place)}
		<div class="empty:bg-[radial-gradient(circle,var(--color-line)_1.5px,transparent_2px)]">
			{#key action?.id}
				{#if action}<div class="appear h-full" {@attach guardTaps}><Tile {action} /></div>{/if}
			{/key}
		</div>
	{/each}
</div>
