<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import type { CarriedView } from '$lib/world/views/pack';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/runtime/session';
	import { fromWhen } from '$lib/ui/parts/from-when.svelte';
	import Inspection from '../parts/Inspection.svelte';
	import { SLOT_NAMES } from './slots';

	const { item, fireHere, chestId }: { item: CarriedView; fireHere: boolean; chestId?: string } = $props();

	const session = getSession();
	const itemId = $derived(item.id);
	const burns = $derived(fireHere && session.data.items[item.itemId]?.fuel);
	// The buttons stay as they are when the last but one is dropped, so that no other slides under the finger.
	const several = fromWhen(() => item.quantity > 1);
	const amounts = $derived(
		several.current
			? ([
					[1, ' one'],
					[item.quantity, ' all']
				] as const)
			: ([[1, '']] as const)
	);
	const note = $derived(
		[
			item.wornIn && SLOT_NAMES[item.wornIn],
			item.rarity !== 'common' && item.rarity,
			item.monster && 'monstrous'
		]
			.filter(Boolean)
			.join(', ')
	);
	const otherSlots = $derived(item.slots.filter((slot) => slot !== (item.wornIn ?? item.slots[0])));
</script>

<p class="leading-tight"><b class="text-lg">{capitalise(item.name)}</b> <span class="note">{note}</span></p>
<Inspection type="ITEM" id={itemId}>
	<div class="flex flex-wrap gap-2">
		{#if item.use}
			{@const verb = capitalise(item.use)}
			<ActionButton command={{ do: 'consume', itemId }} primary class="grow" aria-label="{verb} {item.name}">
				{verb}
			</ActionButton>
		{/if}
		{#if item.wornIn}
			<ActionButton command={{ do: 'unequip_slot', slot: item.wornIn }}>Put away</ActionButton>
		{:else if item.slots[0]}
			{@const verb = item.slots[0].endsWith('_HAND') ? 'Hold' : 'Wear'}
			<ActionButton
				command={{ do: 'equip_item', instanceId: itemId, slot: item.slots[0] }}
				primary
				class="grow"
				aria-label="{verb} {item.name}"
			>
				{verb}
			</ActionButton>
		{/if}
		{#each otherSlots as slot (slot)}
			<ActionButton command={{ do: 'equip_item', instanceId: itemId, slot }}>
				To {SLOT_NAMES[slot]}
			</ActionButton>
		{/each}
		{#if burns}<ActionButton command={{ do: 'tend_fire', itemId }}>Burn one</ActionButton>{/if}
		{#each amounts as [quantity, word], index (index)}
			{#if chestId}
				<ActionButton command={{ do: 'deposit_to_chest', chestId, itemId, quantity }}>
					Store{word}
				</ActionButton>
			{/if}
			<ActionButton command={{ do: 'drop', itemId, quantity }}>Drop{word}</ActionButton>
		{/each}
	</div>
</Inspection>
