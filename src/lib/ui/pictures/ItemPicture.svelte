<script lang="ts">
	import { packEntry } from '$lib/art/puppets/pack-entries';
	import { drawings, shownPacks } from './drawings.svelte';
	import PaperPicture from './PaperPicture.svelte';

	const { item, kind, size = 48 }: { item: string; kind?: string; size?: number } = $props();
	const own = $derived(packEntry(shownPacks(), 'items', item));
</script>

{#if own?.picture}
	<img
		src={own.picture.url}
		alt=""
		class="pointer-events-none block shrink-0 object-contain object-bottom"
		style:width="{size}px"
		style:height="{size}px"
	/>
{:else}
	<PaperPicture picture={drawings('items')?.itemPicture(item, kind ?? own?.entry.kind)} {size} />
{/if}
