<script lang="ts">
	import type { Snippet } from 'svelte';
	import { inSeason } from '$lib/art/seasons/in-season';
	import type { Nature } from '$lib/art/seasons/nature';
	import { chips, flames, logs, stump, tree } from '$lib/art/scenery/camp';
	import { cutLand, WINGS } from '$lib/art/scenery/land';
	import { box } from '$lib/art/paper/paths';
	import { ink, type Piece } from '$lib/art/paper/piece';
	import { isJourney } from '$lib/art/valley/blocking';
	import { lazyArt } from '$lib/art/valley/lazy-art.svelte';
	import type { SceneModel } from '$lib/art/valley/model';
	import Puppet from './Puppet.svelte';
	import { landmark, slope } from '$lib/art/valley/scenery';
	import { PACES, sightOf } from '$lib/art/valley/sightlines';
	import { darkness } from '$lib/art/valley/sky';

	interface Props {
		model: SceneModel;
		nature: Nature;
		/** In units: half the width of the picture, and how far the ground will go by. */
		half: number;
		passage: number;
	}

	const { model, nature, half, passage }: Props = $props();

	/** The footlights are out between performances, which leaves their strip to the captions. */
	const FOOTLIGHT_COVER: Piece = { cuts: [ink(box(-176, 4, 352, 12))] };

	// Each is read out on its own, so that the land is cut again only when the place changes.
	const afloat = $derived(model.doing === 'ferry');
	const place = $derived(afloat ? 'wild' : model.place);
	const terrain = $derived(afloat ? 'lake' : model.terrain);
	const seed = $derived(model.seed);
	const land = $derived(
		cutLand(terrain, seed, nature, {
			middle: sightOf(half, passage * PACES.middle),
			near: sightOf(half, passage * PACES.near),
			ground: sightOf(half, passage * PACES.front)
		})
	);
	const passing = $derived(isJourney(model.doing));
	const wooded = $derived(model.timber !== 'none' && !afloat);
	const burning = $derived(!afloat && (model.fire === 'lit' || model.fire === 'low'));
	const glow = $derived((0.3 + darkness(model.hour) * 0.7) * (model.fire === 'low' ? 0.55 : 1));
</script>

<!-- A layer that would run out on a journey is joined by its mirror image, which meets it exactly at the edge. -->
{#snippet plane(name: keyof typeof PACES, layer?: Piece, standing?: Snippet)}
	<div class="plane {name}">
		<div class={['part', { passing }]} style:--pace={PACES[name]}>
			{#if layer}
				<Puppet piece={layer} />
				{#if passing && half + passage * PACES[name] > WINGS}<div
						class="part"
						style="translate:959.5% 0;scale:-1 1"
					>
						<Puppet piece={layer} />
					</div>{/if}
			{/if}
			{@render standing?.()}
		</div>
	</div>
{/snippet}

{#snippet distance()}
	{#if place === 'camp'}<Puppet piece={lazyArt('stage', 'glimpse') ?? {}} />{/if}
{/snippet}

{#snippet buildings()}
	{#if !afloat}<Puppet piece={inSeason(slope(place, model.buildings), nature)} />{/if}
	{#if burning}<div class="firelight" style:opacity={glow}></div>{/if}
{/snippet}

{#snippet landmarks()}
	<Puppet piece={inSeason(landmark(place, wooded), nature)} />
	{#if wooded}
		<div class="part" style:translate="70% -3%">
			<div class="part timber" class:felled={model.timber === 'felled'}>
				<!-- A box of its own: were a rustle and the chopping to move the same one, the main thread would draw every frame. -->
				<div class="part rustling">
					<Puppet piece={inSeason(tree, nature)} />
				</div>
			</div>
			<Puppet piece={stump} />
		</div>
	{/if}
{/snippet}

{#snippet underfoot()}
	{#if afloat}<Puppet piece={{ joint: 'faint', front: [lazyArt('ferry', 'waves') ?? {}] }} />{/if}
	{#if place === 'stage'}
		{#each ['backcloth', model.curtainHung ? 'hung' : 'fallen', 'proscenium'] as part (part)}
			<Puppet piece={inSeason(lazyArt('stage', part) ?? {}, nature)} />
		{/each}
		<Puppet piece={FOOTLIGHT_COVER} />
	{/if}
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

{@render plane('far', land.far, distance)}
<div class="mist high"></div>
{@render plane('middle', land.middle)}
<div class="mist"></div>
{@render plane('built', undefined, buildings)}
{@render plane('near', afloat ? undefined : land.near, landmarks)}
<div class="mist low"></div>
{#if afloat}<div class="water"></div>{/if}
{@render plane('front', afloat ? undefined : land.ground, underfoot)}
