<script lang="ts">
	import type { Action } from '$lib/runtime/actions/action';
	import Tile from './Tile.svelte';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readMore } from '$lib/runtime/views/panels/more';

	const session = getSession();
	const { panels, deeds, asking } = $derived(session.read(readMore));
</script>

{#snippet tiles(title: string, actions: Action[])}
	<section class="mb-4">
		<h3 class="heading mb-2">{title}</h3>
		<div class="grid grid-cols-[repeat(auto-fill,minmax(min(4.125rem,100%),1fr))] gap-[6px]">
			{#each actions as action (action.id)}<Tile {action} onsent={closePanel} />{/each}
		</div>
	</section>
{/snippet}

{@render tiles('Pages', panels)}
{@render tiles('Here and now', deeds)}
{#if asking}
	<section>
		<h3 class="heading">Ask {asking.name} about</h3>
		<p class="note mb-2">Or touch and hold anything in the picture.</p>
		<div class="flex flex-wrap gap-[6px]">
			{#each asking.subjects as { name, command } (name)}
				<ActionButton {command} aria-label="Ask about {name}" ondone={closePanel}>{name}</ActionButton>
			{/each}
		</div>
	</section>
{/if}
