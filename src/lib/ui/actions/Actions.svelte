<script lang="ts">
	import { settle } from '$lib/ui/parts/settle';
	import { getSession } from '$lib/ui/session';
	import { offeredActions } from './offered';
	import { seat, type Seating } from './seating';
	import Tile from './Tile.svelte';

	const session = getSession();
	let before: Seating = [];
	const seats = $derived.by(() => (before = seat(offeredActions(session.game), before)));
</script>

<div role="group" aria-label="Actions" class="tiles" data-focus-home>
	{#each seats as action, place (place)}
		<div class="empty:bg-[radial-gradient(circle,var(--color-line)_1.5px,transparent_2px)]">
			{#key action?.id}
				{#if action}<div class="appear h-full" {@attach settle}><Tile {action} /></div>{/if}
			{/key}
		</div>
	{/each}
</div>
