<script lang="ts">
	import type { Snippet } from 'svelte';
	import { isFurnished } from '$lib/art/camp/model';
	import { treeSize } from '$lib/art/camp/site';
	import type { Piece } from '$lib/art/paper/piece';
	import { chips, emptyHole, flames, logs, stump } from '$lib/art/scenery/camp';
	import { WINGS } from '$lib/art/scenery/land';
	import { isBuiltOn } from '$lib/art/scenery/stage-model';
	import type { Nature } from '$lib/art/seasons/nature';
	import { isJourney, timberSize } from '$lib/art/valley/blocking';
	import type { Frame } from '$lib/art/valley/frame';
	import type { SceneModel } from '$lib/art/valley/model';
	import { siteOf, standingScenery } from '$lib/art/valley/scenery';
	import { PACES } from '$lib/art/valley/sightlines';
	import { darkness } from '$lib/art/valley/sky';
	import type { Orders } from '$lib/art/valley/orders';
	import { drawings, lazyArt, trinket } from '$lib/ui/pictures/drawings.svelte';
	import Ground from './Ground.svelte';
	import Puppet from './Puppet.svelte';
	import { sceneryFor } from './scenery-store';

	interface Props {
		model: SceneModel;
		nature: Nature;
		orders: Orders;
		frame: Frame;
	}

	const { model, nature, orders, frame }: Props = $props();

	// Each is read out on its own, so that the scenery is drawn again only when the place changes.
	const { place, buildings, wooded, afloat, curtainHung } = $derived(siteOf(model));
	const standing = $derived(
		standingScenery({ place, buildings, wooded, afloat, curtainHung }, nature, lazyArt)
	);
	const camp = $derived(model.camp);
	const size = $derived(treeSize(camp?.tree, frame.horizon / frame.unit));
	const own = $derived(
		isFurnished(camp) ? drawings('camp')?.campScenery(camp, nature, trinket, size) : undefined
	);
	const stage = $derived(model.stage);
	const built = $derived(isBuiltOn(stage) ? drawings('flats')?.stageFromOutside(stage) : undefined);
	const land = $derived(sceneryFor(orders.land));
	const tree = $derived(wooded ? sceneryFor(orders.tree) : undefined);
	const { half, passage } = $derived(orders.land.span);
	const passing = $derived(isJourney(model.doing));
	const burning = $derived(!afloat && (model.fire === 'lit' || model.fire === 'low'));
	const glow = $derived((0.3 + darkness(model.hour) * 0.7) * (model.fire === 'low' ? 0.55 : 1));
</script>

<!-- Land that would run out on a journey is joined by its mirror image, which meets it exactly at the edge. -->
{#snippet plane(name: keyof typeof PACES, layer?: Piece, moving?: Snippet)}
	<div class="plane {name}">
		<div class={['part', { passing }]} style:--pace={PACES[name]}>
			{#if layer}
				<Puppet piece={layer} />
				{#if passing && half + passage * PACES[name] > WINGS}
					<div class="part" style="translate:959.5% 0;scale:-1 1"><Puppet piece={layer} /></div>
				{/if}
			{/if}
			{#if standing[name]}<Puppet piece={standing[name]} />{/if}
			{@render moving?.()}
		</div>
	</div>
{/snippet}

{#snippet flats()}
	{#if built}<Puppet piece={built} />{/if}
{/snippet}

{#snippet firelight()}
	{#if burning}<div class="firelight" style:opacity={glow}></div>{/if}
{/snippet}

{#snippet timber()}
	{#if camp && !camp.tree}<Puppet piece={emptyHole} />{/if}
	{#if own}<div class="part planted"><Puppet piece={own} /></div>{/if}
	{#if tree}
		<div class="part" style:translate="70% -3%">
			<div
				class="part timber"
				class:felled={model.timber === 'felled'}
				style:--unit="calc(var(--frame-unit) * {timberSize(model)})"
			>
				<!-- A box of its own: if a rustle and the chopping moved the same one, the main thread would draw every frame. -->
				<div class="part rustling"><Puppet piece={tree} /></div>
			</div>
			<Puppet piece={stump} />
		</div>
	{/if}
{/snippet}

{#snippet fireAndChips()}
	{#if model.fire !== 'none' && !afloat}
		<div class="part" style:translate="-86% 0">
			{#if burning}
				<div class="part blaze">
					<Puppet piece={{ ...flames, size: model.fire === 'low' ? 0.45 : 0.85 }} />
				</div>
			{/if}
			<Puppet piece={logs} />
		</div>
	{/if}
	{#if model.doing === 'chop' || model.doing === 'gnaw'}
		<div class="part" style:translate="62% -46%"><Puppet piece={chips} /></div>
	{/if}
{/snippet}

{@render plane('far', land.far)}
<div class="mist high"></div>
{@render plane('middle', land.middle)}
<div class="mist"></div>
{@render plane('built', undefined, firelight)}
{@render plane('near', afloat ? undefined : land.near, timber)}
<div class="mist low"></div>
{#if afloat}<div class="water"></div>{/if}
{@render plane('front', afloat ? undefined : land.ground, flats)}
{#if !afloat}<Ground order={orders.banks} unit={frame.unit} />{/if}
<!-- Last, so that all the still scenery lies behind what moves and can share a layer. -->
<div class="plane front"><div class={['part', { passing }]}>{@render fireAndChips()}</div></div>
