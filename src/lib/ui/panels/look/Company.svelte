<script lang="ts">
	import type { CreatureView, HereView } from '$lib/world/views/here';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel, openPanel } from '$lib/ui/parts/panel';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import Inspection from '../parts/Inspection.svelte';
	import Medallion from '../parts/Medallion.svelte';
	import { DIRECTION_NAMES } from '../parts/names';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';

	const { here }: { here: HereView } = $props();

	const { cast } = getSession().data;
	const creatures = $derived(here.creatures.filter(({ dead }) => !dead));
	const bearing = ({ hpBand, hostile, distance, direction }: CreatureView): string =>
		[
			t(hpBand),
			hostile && t('attacking'),
			distance > 0 && t('to the {direction}', { direction: DIRECTION_NAMES[direction] })
		]
			.filter(Boolean)
			.join(', ');
</script>

{#if here.neighbours.length || creatures.length}
	<Section title={t('Who is here')}>
		<ul>
			{#each here.neighbours as { id, name } (id)}
				<Row {name}>
					{#snippet picture()}<Medallion
							piece={lazyArt('cast', id)}
							view={cast[id]?.portrait.join(' ')}
						/>{/snippet}
					<ActionButton
						command={{ do: 'talk', to: id }}
						ondone={closePanel}
						aria-label={t('Talk to {name}', { name })}
					>
						{tIn('verb', 'Talk')}
					</ActionButton>
					<button type="button" class="btn" onclick={() => openPanel('trade')}>{tIn('verb', 'Trade')}</button>
					{#snippet more()}<Inspection type="AGENT" {id} />{/snippet}
				</Row>
			{/each}
			{#each creatures as creature (creature.id)}
				{@const { id, name } = creature}
				<Row {name} note={bearing(creature)}>
					{#snippet picture()}<Medallion
							piece={lazyArt('creatures', creature.kind)}
							view="-55 -104 110 110"
						/>{/snippet}
					<ActionButton
						command={{ do: 'attack', targetAgentId: id, carryOn: true }}
						ondone={closePanel}
						aria-label={t('Attack {creature}', { creature: name })}
					>
						{tIn('verb', 'Attack')}
					</ActionButton>
					{#snippet more()}<Inspection type="AGENT" {id} />{/snippet}
				</Row>
			{/each}
		</ul>
	</Section>
{/if}
