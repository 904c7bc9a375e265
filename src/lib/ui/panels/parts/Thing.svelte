<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { ThingView } from '$lib/world/views/things';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';

	/** The face of a button on a shelf: a picture, how many there are, and a name. `blank` only leaves room for the picture. */
	const { thing, blank = false }: { thing: ThingView; blank?: boolean } = $props();
</script>

{#if blank}
	<span class="size-[54px] shrink-0"></span>
{:else}
	<ItemPicture item={thing.itemId} kind={thing.kind} size={54} />
{/if}
<span class="max-w-full">
	{#if thing.quantity > 1}<b class="tally top-[4px] right-[4px] bg-paper">{thing.quantity}</b>{/if}
	{capitalise(t(thing.name))}
</span>
