<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { directionTo, distance } from '$lib/world/map/hex';
	import { mapView, routeView, type NodeView } from '$lib/world/views/map';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { lazyArt } from '$lib/art/valley/lazy-art.svelte';
	import { getSession } from '$lib/runtime/session';
	import Medallion from '../parts/Medallion.svelte';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import Chart from './Chart.svelte';
	import PlaceSign from './PlaceSign.svelte';

	const session = getSession();
	const { items, cast } = session.game.ctx.data;
	const map = $derived(mapView(session.game.ctx));
	const byDistance = (a: NodeView, b: NodeView): number =>
		distance(map.here, a.nodeId) - distance(map.here, b.nodeId);
	const elsewhere = $derived(map.nodes.filter(({ nodeId }) => nodeId !== map.here).sort(byDistance));
	const named = $derived(elsewhere.filter(({ place }) => place !== 'wild'));
	const plural = (item: string): string => items[item]?.plural ?? item;
	const findable = $derived(
		[...new Set(map.nodes.flatMap(({ resources }) => resources))].sort((a, b) =>
			plural(a) < plural(b) ? -1 : 1
		)
	);

	let sought = $state('');
	let pointed = $state(session.game.ctx.world.node);
	const shown = $derived(map.nodes.find(({ nodeId }) => nodeId === pointed));
	const route = $derived(
		pointed === map.here ? map.route : (routeView(session.game.ctx, pointed)?.nodes ?? [])
	);
	const nearest = $derived(elsewhere.filter(({ resources }) => resources.includes(sought)).slice(0, 3));

	function bearing(nodeId: number): string {
		return nodeId === map.here
			? 'you are here'
			: `${distance(map.here, nodeId)} ${directionTo(map.here, nodeId)}`;
	}

	function describe({ nodeId, name, resources, buildings, keepsakes }: NodeView): string {
		const people = map.neighbours.filter((neighbour) => neighbour.nodeId === nodeId);
		const found = [
			...[...people, ...buildings].map(({ name }) => name),
			...keepsakes,
			...resources.map(plural)
		];
		return `${name}, ${bearing(nodeId)}${nodeId === map.safeNode ? ', your safe place' : ''}. ${capitalise(found.join(', '))}`;
	}

	function journey({ nodeId, visited, keepsakes }: NodeView): string {
		const way = routeView(session.game.ctx, nodeId);
		const time = way ? `${way.seconds} s${way.byFerry ? ' by ferry' : ''}` : 'no way there';
		return [bearing(nodeId), time, ...(visited ? keepsakes : ['not yet visited'])].join(', ');
	}
</script>

{#snippet destinations(places: NodeView[])}
	{#each places as place (place.nodeId)}
		<Row name={place.name} note={journey(place)}>
			{#snippet picture()}<PlaceSign {place} />{/snippet}
			<ActionButton
				command={{ do: 'travel', nodeId: place.nodeId }}
				ondone={closePanel}
				aria-label="Go to {place.name}"
			>
				Go
			</ActionButton>
		</Row>
	{/each}
{/snippet}

<div class="grid grid-cols-1 gap-4">
	<div>
		<Chart {map} {route} {sought} {describe} bind:pointed />
		<p class="mt-2 min-h-[2lh] text-sm">{shown && describe(shown)}</p>
		<p class="note">
			Touch a place to set out for it. <span class="pointer-coarse:hidden">
				The arrow keys move about the map.
			</span>
		</p>
	</div>
	<Section title="Places and people">
		<ul>
			{@render destinations(named)}
			{#each map.neighbours.filter(({ nodeId }) => nodeId !== map.here) as { id, name, at, nodeId } (id)}
				<Row {name} note="{at}, {bearing(nodeId)}">
					{#snippet picture()}<Medallion
							piece={lazyArt('cast', id)}
							view={cast[id]?.portrait.join(' ')}
						/>{/snippet}
					<ActionButton command={{ do: 'travel', who: id }} ondone={closePanel} aria-label="Go to {name}">
						Go
					</ActionButton>
				</Row>
			{/each}
		</ul>
	</Section>
	<div>
		<label class="grid grid-cols-1 gap-1.5">
			<span class="heading">Where to find</span>
			<select class="field" bind:value={sought}>
				<option value="">Choose something</option>
				{#each findable as item (item)}<option value={item}>{capitalise(plural(item))}</option>{/each}
			</select>
		</label>
		{#if nearest.length}<ul class="mt-1">{@render destinations(nearest)}</ul>{/if}
	</div>
</div>
