<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import type { CarriedView } from '$lib/world/views/pack';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/runtime/session';
	import { fromWhen } from '$lib/ui/parts/from-when.svelte';
	import Inspection from '../parts/Inspection.svelte';
	import { RARITY_NAMES } from '../parts/names';
	import { SLOT_NAMES } from './slots';

	const { item, fireHere, chestId }: { item: CarriedView; fireHere: boolean; chestId?: string } = $props();

	const session = getSession();
	const itemId = $derived(item.id);
	const burns = $derived(fireHere && session.data.items[item.itemId]?.fuel);
	// The buttons stay as they are when the last but one is dropped, so that no other slides under the finger.
	const several = fromWhen(() => item.quantity > 1);
	const amounts = $derived(
		several.current
			? [
					{ quantity: 1, store: t('Store one'), drop: t('Drop one') },
					{ quantity: item.quantity, store: t('Store all'), drop: t('Drop all') }
				]
			: [{ quantity: 1, store: tIn('verb', 'Store'), drop: tIn('verb', 'Drop') }]
	);
	/** What is on a button, and its name. */
	const verbs = $derived.by(() => {
		const values = { item: item.name };
		return {
			eat: [tIn('verb', 'Eat'), t('Eat {item}', values)],
			drink: [tIn('verb', 'Drink'), t('Drink {item}', values)],
			apply: [tIn('verb', 'Apply'), t('Apply {item}', values)],
			bite: [tIn('verb', 'Bite'), t('Bite {item}', values)],
			read: [tIn('verb', 'Read'), t('Read {item}', values)],
			hold: [tIn('verb', 'Hold'), t('Hold {item}', values)],
			wear: [tIn('verb', 'Wear'), t('Wear {item}', values)]
		};
	});
	const note = $derived(
		[
			item.wornIn && t(SLOT_NAMES[item.wornIn]),
			item.rarity !== 'common' && t(RARITY_NAMES[item.rarity]),
			item.monster && t('monstrous')
		]
			.filter(Boolean)
			.join(', ')
	);
	const otherSlots = $derived(item.slots.filter((slot) => slot !== (item.wornIn ?? item.slots[0])));
</script>

<p class="leading-tight">
	<b class="text-lg">{capitalise(t(item.name))}</b> <span class="note">{note}</span>
</p>
<Inspection type="ITEM" id={itemId}>
	<div class="flex flex-wrap gap-2">
		{#if item.use}
			{@const [verb, label] = verbs[item.use]}
			<ActionButton command={{ do: 'consume', itemId }} primary class="grow" aria-label={label}>
				{verb}
			</ActionButton>
		{/if}
		{#if item.wornIn}
			<ActionButton command={{ do: 'unequip_slot', slot: item.wornIn }}>{t('Put away')}</ActionButton>
		{:else if item.slots[0]}
			{@const [verb, label] = item.slots[0].endsWith('_HAND') ? verbs.hold : verbs.wear}
			<ActionButton
				command={{ do: 'equip_item', instanceId: itemId, slot: item.slots[0] }}
				primary
				class="grow"
				aria-label={label}
			>
				{verb}
			</ActionButton>
		{/if}
		{#each otherSlots as slot (slot)}
			<ActionButton command={{ do: 'equip_item', instanceId: itemId, slot }}>
				{tIn('where it is worn', 'To {slot}', { slot: SLOT_NAMES[slot] })}
			</ActionButton>
		{/each}
		{#if burns}<ActionButton command={{ do: 'tend_fire', itemId }}>{t('Burn one')}</ActionButton>{/if}
		{#each amounts as { quantity, store, drop }, index (index)}
			{#if chestId}
				<ActionButton command={{ do: 'deposit_to_chest', chestId, itemId, quantity }}>
					{store}
				</ActionButton>
			{/if}
			<ActionButton command={{ do: 'drop', itemId, quantity }}>{drop}</ActionButton>
		{/each}
	</div>
</Inspection>
