<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { ThingView } from '$lib/world/views/things';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';

	/** The face of a button on a shelf: a picture, how many there are, and a name. */
	const { thing }: { thing: ThingView } = $props();
</script>

<ItemPicture item={thing.itemId} kind={thing.kind} size={54} />
<span class="max-w-full">
	{#if thing.quantity > 1}<b class="tally top-[4px] right-[4px] bg-paper">{thing.quantity}</b>{/if}
	{capitalise(t(thing.name))}
</span>
