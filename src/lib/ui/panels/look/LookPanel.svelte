<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { capitalise, msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel, openPanel } from '$lib/ui/parts/panel';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readLook } from '$lib/runtime/views/panels/look';
	import PlaceSign from '../map/PlaceSign.svelte';
	import Ground from '../parts/Ground.svelte';
	import Inspection from '../parts/Inspection.svelte';
	import Medallion from '../parts/Medallion.svelte';
	import { DIRECTION_NAMES } from '../parts/names';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import { stepsOf } from '../parts/wording';
	import Workspace from '../parts/Workspace.svelte';
	import Company from './Company.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	/** By the near bank. */
	const CROSSINGS: Record<string, string> = {
		ferry: msg('Cross to the island'),
		island: msg('Cross to the ferry')
	};

	const session = getSession();
	const { items } = session.data;
	const { here, exits, safe, inWorld } = $derived(session.read(readLook));
	const conditions = $derived(
		[
			here.water && t('There is water to drink.'),
			here.sheltered && t('There is shelter.'),
			here.cursed && t('Full moonlight burns here.'),
			safe && t('This is your safe place: you would come back to life here.'),
			here.worthSearching && t('Something here may have escaped you.')
		].filter(Boolean)
	);
</script>

<Workspace>
	<Section title={t(here.name)}>
		<Inspection type="NODE" id={String(here.node)}>
			<p class="note empty:hidden">{conditions.join(' ')}</p>
			<div class="flex flex-wrap gap-2">
				<ActionButton command={{ do: 'search' }}>{tIn('verb', 'Search')}</ActionButton>
				{#if here.water}<ActionButton command={{ do: 'drink' }}>{tIn('verb', 'Drink')}</ActionButton>{/if}
				{#if here.fire}<ActionButton command={{ do: 'tend_fire' }}>{t('Tend fire')}</ActionButton>{/if}
				{#if here.ferryTo}
					{@const crossing = own(CROSSINGS, here.place)}
					<ActionButton command={{ do: 'ferry' }} ondone={closePanel}>
						{crossing ? t(crossing) : t('Cross to {place}', { place: here.ferryTo })}
					</ActionButton>
				{/if}
				{#if !safe}
					<ActionButton command={{ do: 'set_safe_node' }}>{t('Make this my safe place')}</ActionButton>
				{/if}
				<button type="button" class="btn" onclick={() => openPanel('trade')}>{t('Call out')}</button>
			</div>
		</Inspection>
	</Section>
	<Company {here} />
	<Ground things={here.groundItems} />
	{#if here.resources.length}
		<Section title={t('To be had here')}>
			<div class="shelf" {@attach widenTiles}>
				{#each here.resources as { itemId, label, left } (itemId)}
					<ActionButton command={{ do: 'harvest', itemId }} class="thing" ondone={closePanel}>
						<ItemPicture item={itemId} kind={items[itemId]?.kind} size={54} />
						{t(label)}
						{#if !left}<i>{t('none for now')}</i>{/if}
					</ActionButton>
				{/each}
			</div>
		</Section>
	{/if}
	{#if here.buildings.length}
		<Section title={t('Built here')}>
			<ul>
				{#each here.buildings as { id, type, name, status, stepsDone, steps } (id)}
					<Row {name} note={status === 'ACTIVE' ? undefined : stepsOf(stepsDone, steps)}>
						{#snippet picture()}<Medallion piece={lazyArt('buildings', type)} />{/snippet}
						{#snippet more()}<Inspection type="BUILDING" {id} />{/snippet}
					</Row>
				{/each}
			</ul>
		</Section>
	{/if}
	<Section title={t('Ways on')}>
		<ul>
			{#each exits as { place, nodeId, name, direction, by } (`${nodeId} ${by}`)}
				<Row {name} note={capitalise(t(DIRECTION_NAMES[direction]))}>
					{#snippet picture()}<PlaceSign {place} />{/snippet}
					<ActionButton
						command={{ do: 'move', nodeId }}
						ondone={closePanel}
						aria-label={t('Go {direction}: {place}', { direction: DIRECTION_NAMES[direction], place: name })}
					>
						{tIn('verb', 'Go')}
					</ActionButton>
					{#snippet more()}<Inspection type="NODE" id={String(nodeId)} />{/snippet}
				</Row>
			{/each}
		</ul>
	</Section>
	<div class="flex flex-wrap items-center justify-end gap-2">
		<p class="note grow basis-40">{t('The valley stands still while you are out of it.')}</p>
		{#if inWorld}
			<ActionButton command={{ do: 'unspawn' }}>{tIn('of the valley', 'Step out')}</ActionButton>
		{:else}
			<ActionButton command={{ do: 'spawn' }} primary>{tIn('to the valley', 'Step back in')}</ActionButton>
		{/if}
	</div>
</Workspace>
