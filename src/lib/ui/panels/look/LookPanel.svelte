<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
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
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import Workspace from '../parts/Workspace.svelte';
	import Company from './Company.svelte';

	const session = getSession();
	const { items } = session.data;
	const { here, exits, safe, inWorld } = $derived(session.read(readLook));
	const conditions = $derived(
		[
			here.water && 'There is water to drink.',
			here.sheltered && 'There is shelter.',
			here.cursed && 'Full moonlight burns here.',
			safe && 'This is your safe place: you would come back to life here.',
			here.worthSearching && 'Something here may have escaped you.'
		].filter(Boolean)
	);
</script>

<Workspace>
	<Section title={here.name}>
		<Inspection type="NODE" id={String(here.node)}>
			<p class="note empty:hidden">{conditions.join(' ')}</p>
			<div class="flex flex-wrap gap-2">
				<ActionButton command={{ do: 'search' }}>Search</ActionButton>
				{#if here.water}<ActionButton command={{ do: 'drink' }}>Drink</ActionButton>{/if}
				{#if here.fire}<ActionButton command={{ do: 'tend_fire' }}>Tend fire</ActionButton>{/if}
				{#if here.ferryTo}
					<ActionButton command={{ do: 'ferry' }} ondone={closePanel}>
						Cross to {here.ferryTo.toLowerCase()}
					</ActionButton>
				{/if}
				{#if !safe}
					<ActionButton command={{ do: 'set_safe_node' }}>Make this my safe place</ActionButton>
				{/if}
				<button type="button" class="btn" onclick={() => openPanel('trade')}>Call out</button>
			</div>
		</Inspection>
	</Section>
	<Company {here} />
	<Ground things={here.groundItems} />
	{#if here.resources.length}
		<Section title="To be had here">
			<div class="shelf">
				{#each here.resources as { itemId, label, left } (itemId)}
					<ActionButton command={{ do: 'harvest', itemId }} class="thing" ondone={closePanel}>
						<ItemPicture item={itemId} kind={items[itemId]?.kind} size={54} />
						{label}
						{#if !left}<i>none for now</i>{/if}
					</ActionButton>
				{/each}
			</div>
		</Section>
	{/if}
	{#if here.buildings.length}
		<Section title="Built here">
			<ul>
				{#each here.buildings as { id, type, name, status, stepsDone, steps } (id)}
					<Row {name} note={status === 'ACTIVE' ? undefined : `${stepsDone} of ${steps} steps`}>
						{#snippet picture()}<Medallion piece={lazyArt('buildings', type)} />{/snippet}
						{#snippet more()}<Inspection type="BUILDING" {id} />{/snippet}
					</Row>
				{/each}
			</ul>
		</Section>
	{/if}
	<Section title="Ways on">
		<ul>
			{#each exits as { place, nodeId, name, direction, by } (`${nodeId} ${by}`)}
				<Row {name} note={capitalise(direction)}>
					{#snippet picture()}<PlaceSign {place} />{/snippet}
					<ActionButton
						command={{ do: 'move', nodeId }}
						ondone={closePanel}
						aria-label="Go {direction}: {name}"
					>
						Go
					</ActionButton>
					{#snippet more()}<Inspection type="NODE" id={String(nodeId)} />{/snippet}
				</Row>
			{/each}
		</ul>
	</Section>
	<div class="flex flex-wrap items-center justify-end gap-2">
		<p class="note grow basis-40">The valley stands still while you are out of it.</p>
		{#if inWorld}
			<ActionButton command={{ do: 'unspawn' }}>Step out</ActionButton>
		{:else}
			<ActionButton command={{ do: 'spawn' }} primary>Step back in</ActionButton>
		{/if}
	</div>
</Workspace>
