<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { packView } from '$lib/world/views/pack';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/ui/session';
	import Ground from '../parts/Ground.svelte';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import { amountOf, kilograms } from '../parts/wording';
	import Workspace from '../parts/Workspace.svelte';
	import Carried from './Carried.svelte';
	import { SLOT_NAMES } from './slots';

	const session = getSession();
	const pack = $derived(packView(session.game.ctx));
	const laden = $derived(pack.weight > pack.capacity);
	const outOf = (weight: number, most: number): string =>
		`${Math.round(weight * 10) / 10} of ${kilograms(most)}`;
</script>

<Workspace>
	<Meter
		label="Load"
		value={pack.weight}
		max={pack.capacity}
		tone={laden ? 'danger' : 'ember'}
		text={outOf(pack.weight, pack.capacity) + (laden ? ', slowing you' : '')}
	/>
	<Section title="Carried">
		<ul>
			{#each pack.items as item (item.id)}
				<Carried {item} chestId={pack.chest?.id} />
			{:else}
				<li class="note">Nothing at all.</li>
			{/each}
		</ul>
	</Section>
	<Ground things={pack.groundItems} />
	{#if pack.chest}
		{@const { id: chestId, items, weight, capacity } = pack.chest}
		<Section title="In the chest">
			<Meter label="Chest" value={weight} max={capacity} text={outOf(weight, capacity)} />
			<ul class="mt-1">
				{#each items as thing (thing.id)}
					{@const take = { do: 'withdraw_from_chest' as const, chestId, itemId: thing.id }}
					<Row name={amountOf(thing)} note={kilograms(thing.weight * thing.quantity)}>
						<ActionButton command={{ ...take, quantity: 1 }} aria-label="Take one: {thing.name}">
							Take one
						</ActionButton>
						{#if thing.quantity > 1}
							<ActionButton
								command={{ ...take, quantity: thing.quantity }}
								aria-label="Take all: {thing.name}"
							>
								Take all
							</ActionButton>
						{/if}
					</Row>
				{:else}
					<li class="note">Empty. Press the name of something you carry to store it.</li>
				{/each}
			</ul>
		</Section>
	{/if}
	<Section title="Worn and held">
		<ul class="grid grid-cols-[repeat(auto-fill,minmax(min(6.2rem,100%),1fr))] gap-2">
			{#each pack.slots as { slot, item, locked } (slot)}
				<li class="grid min-h-[56px] text-center text-sm leading-tight">
					{#if item}
						<ActionButton command={{ do: 'unequip_slot', slot }} class="flex-col gap-0 border-ember px-1">
							<span class="text-faded">{capitalise(SLOT_NAMES[slot])}</span>
							<b>{capitalise(item.name)}</b>
							<span class="text-xs text-ember">Put away</span>
						</ActionButton>
					{:else}
						<div class="grid content-center rounded-xl border border-dashed border-line p-1 text-faded">
							{capitalise(SLOT_NAMES[slot])}
							<i>{locked ? 'in use' : 'empty'}</i>
						</div>
					{/if}
				</li>
			{/each}
		</ul>
	</Section>
</Workspace>
