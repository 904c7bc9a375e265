<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import type { CarriedView } from '$lib/world/views/pack';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readPack } from '$lib/runtime/views/panels/pack';
	import Fold from '../parts/Fold.svelte';
	import Ground from '../parts/Ground.svelte';
	import Section from '../parts/Section.svelte';
	import Shelf from '../parts/Shelf.svelte';
	import Workspace from '../parts/Workspace.svelte';
	import Carried from './Carried.svelte';
	import { SLOT_NAMES } from './slots';

	const session = getSession();
	const pack = $derived(session.read(readPack));
	const laden = $derived(pack.weight > pack.capacity);
	const worn = $derived(pack.items.filter(({ wornIn }) => wornIn));
	/** What can be eaten or used comes first. */
	const carried = $derived(
		pack.items.filter(({ wornIn }) => !wornIn).sort((a, b) => Number(!a.use) - Number(!b.use))
	);
	const outOf = (weight: number, most: number): string =>
		t('{weight} of {most} kg', { weight: Math.round(weight * 10) / 10, most: Math.round(most * 100) / 100 });
</script>

{#snippet more(item: CarriedView)}<Carried
		{item}
		fireHere={pack.fireHere}
		chestId={pack.chest?.id}
	/>{/snippet}

<Workspace>
	{#if laden}<p class="text-danger italic">{t('You carry more than you can walk easily with.')}</p>{/if}
	<Ground things={pack.groundItems} />
	<Section title={tIn('things', 'Carried')}>
		<Shelf things={carried} {more} empty={t('Nothing but crumbs.')} />
	</Section>
	<Section title={t('Worn and held')}>
		<Shelf things={worn} {more} empty={t('Only what you stand up in.')} />
	</Section>
	{#if pack.chest}
		{@const chestId = pack.chest.id}
		<Section title={t('In the chest')}>
			<Shelf things={pack.chest.items} empty={t('Empty. Touch something that you carry to store it.')}>
				{#snippet more({ id: itemId, name, quantity })}
					<div class="flex flex-wrap gap-2 *:grow">
						{#each quantity > 1 ? [1, quantity] : [1] as taken, index (index)}
							{@const label = t(index ? 'Take all' : 'Take one')}
							<ActionButton
								command={{ do: 'withdraw_from_chest', chestId, itemId, quantity: taken }}
								aria-label="{label}: {t(name)}"
							>
								{label}
							</ActionButton>
						{/each}
					</div>
				{/snippet}
			</Shelf>
		</Section>
	{/if}
	<Fold title={t('Weights and places')}>
		<Meter
			label={tIn('weight carried', 'Load')}
			value={pack.weight}
			max={pack.capacity}
			tone={laden ? 'danger' : 'ember'}
			text={outOf(pack.weight, pack.capacity)}
		/>
		{#if pack.chest}
			{@const { weight, capacity } = pack.chest}
			<Meter
				label={tIn('for storing', 'Chest')}
				value={weight}
				max={capacity}
				text={outOf(weight, capacity)}
			/>
		{/if}
		<dl class="columns-[9rem] text-sm">
			{#each pack.slots as { slot, item, locked } (slot)}
				<div>
					<dt class="inline text-faded">{capitalise(t(SLOT_NAMES[slot]))}:</dt>
					<dd class="inline">{t(item?.name ?? (locked ? 'in use' : 'nothing'))}</dd>
				</div>
			{/each}
		</dl>
	</Fold>
</Workspace>
