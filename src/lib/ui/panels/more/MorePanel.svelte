<script lang="ts">
	import type { Action } from '$lib/ui/actions/action';
	import { readOffer } from '$lib/ui/actions/guidance';
	import { panelActions } from '$lib/ui/actions/panel-actions';
	import Tile from '$lib/ui/actions/Tile.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/ui/session';

	const session = getSession();
	const panels = $derived(panelActions(session.game));
	const deeds = $derived(readOffer(session.game).actions.filter(({ id }) => !panels.some((one) => one.id === id)));
</script>

{#snippet tiles(title: string, actions: Action[])}
	<section class="mb-4">
		<h3 class="heading mb-2">{title}</h3>
		<div class="grid grid-cols-[repeat(auto-fill,minmax(min(5rem,100%),1fr))] gap-[6px]">
			{#each actions as action (action.id)}<Tile {action} onsent={closePanel} />{/each}
		</div>
	</section>
{/snippet}

{@render tiles('Pages', panels)}
{@render tiles('Here and now', deeds)}
