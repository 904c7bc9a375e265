<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { locale, t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readMap, readRoute, type Place } from '$lib/runtime/views/panels/map';
	import Medallion from '../parts/Medallion.svelte';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import Chart from './Chart.svelte';
	import PlaceSign from './PlaceSign.svelte';

	const session = getSession();
	const { items, cast } = session.data;
	const map = $derived(session.read(readMap));
	const named = $derived(map.elsewhere.filter(({ place }) => place !== 'wild'));
	const plural = (item: string): string => t(items[item]?.plural ?? item);
	const findable = $derived(
		[...new Set(map.nodes.flatMap(({ resources }) => resources))].sort((a, b) =>
			plural(a).localeCompare(plural(b), locale())
		)
	);

	let sought = $state('');
	let pointed = $state(session.read(readMap).here);
	const shown = $derived(map.nodes.find(({ nodeId }) => nodeId === pointed));
	const route = $derived(pointed === map.here ? map.route : (session.read(readRoute, pointed)?.nodes ?? []));
	const nearest = $derived(map.elsewhere.filter(({ resources }) => resources.includes(sought)).slice(0, 3));

	function describe({ nodeId, name, bearing, resources, buildings, keepsakes }: Place): string {
		const people = map.neighbours.filter((neighbour) => neighbour.nodeId === nodeId);
		const found = [
			...[...people, ...buildings].map(({ name }) => t(name)),
			...keepsakes.map((keepsake) => t(keepsake)),
			...resources.map(plural)
		];
		const where = [t(name), bearing, ...(nodeId === map.safeNode ? [t('your safe place')] : [])];
		return `${where.join(', ')}. ${capitalise(found.join(', '))}`;
	}

	function journey({ nodeId, bearing, visited, keepsakes }: Place): string {
		const way = session.read(readRoute, nodeId);
		const time = way
			? t(way.byFerry ? '{seconds} s by ferry' : '{seconds} s', { seconds: way.seconds })
			: t('no way there');
		const known = visited ? keepsakes.map((keepsake) => t(keepsake)) : [t('not yet visited')];
		return [bearing, time, ...known].join(', ');
	}
</script>

{#snippet destinations(places: Place[])}
	{#each places as place (place.nodeId)}
		<Row name={place.name} note={journey(place)}>
			{#snippet picture()}<PlaceSign {place} />{/snippet}
			<ActionButton
				command={{ do: 'travel', nodeId: place.nodeId }}
				ondone={closePanel}
				aria-label={t('Go to {place}', { place: place.name })}
			>
				{tIn('verb', 'Go')}
			</ActionButton>
		</Row>
	{/each}
{/snippet}

<div class="grid grid-cols-1 gap-4">
	<div>
		<Chart {map} {route} {sought} {describe} bind:pointed />
		<p class="mt-2 min-h-[2lh] text-sm">{shown && describe(shown)}</p>
		<p class="note">
			{t('Touch a place to set out for it.')}
			<span class="pointer-coarse:hidden">
				{t('The arrow keys move about the map.')}
			</span>
		</p>
	</div>
	<Section title={t('Places and people')}>
		<ul>
			{@render destinations(named)}
			{#each map.neighbours.filter(({ nodeId }) => nodeId !== map.here) as { id, name, at, bearing } (id)}
				<Row {name} note="{t(at)}, {bearing}">
					{#snippet picture()}<Medallion
							piece={lazyArt('cast', id)}
							view={cast[id]?.portrait.join(' ')}
						/>{/snippet}
					<ActionButton
						command={{ do: 'travel', who: id }}
						ondone={closePanel}
						aria-label={t('Go to {name}', { name })}
					>
						{tIn('verb', 'Go')}
					</ActionButton>
				</Row>
			{/each}
		</ul>
	</Section>
	<div>
		<label class="grid grid-cols-1 gap-1.5">
			<span class="heading">{t('Where to find')}</span>
			<select class="field" bind:value={sought}>
				<option value="">{t('Choose something')}</option>
				{#each findable as item (item)}<option value={item}>{capitalise(plural(item))}</option>{/each}
			</select>
		</label>
		{#if nearest.length}<ul class="mt-1">{@render destinations(nearest)}</ul>{/if}
	</div>
</div>
