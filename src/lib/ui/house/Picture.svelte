<script lang="ts">
	import { fade, fly, type TransitionConfig } from 'svelte/transition';
	import PresentPicture from '$lib/ui/pictures/PresentPicture.svelte';
	import { drawings, lazyArt, trinket } from '$lib/ui/pictures/drawings.svelte';
	import { isFurnished } from '$lib/art/camp/model';
	import { sceneryFor } from '$lib/ui/scene/scenery-store';
	import { roundUp } from '$lib/art/valley/sightlines';
	import Puppet from '$lib/ui/scene/Puppet.svelte';
	import { landmark, slope } from '$lib/art/valley/scenery';
	import { lighting } from '$lib/art/valley/sky';
	import Sky from '$lib/ui/scene/Sky.svelte';
	import Drift from '$lib/ui/scene/Drift.svelte';
	import { inSeason } from '$lib/art/seasons/in-season';
	import { natureOn } from '$lib/art/seasons/nature';
	import { aim } from '$lib/art/house/camera';
	import type { Composition, Cutout } from '$lib/art/house/model';
	import './picture.css';

	const {
		picture,
		still,
		headroom = 0
	}: { picture: Composition; still: boolean; headroom?: number } = $props();

	let width = $state(0);
	let height = $state(0);
	const { terrain, seed, timeOfYear } = $derived(picture);
	const nature = $derived(timeOfYear && natureOn(timeOfYear));
	const camera = $derived(aim(picture.view, { width, height, headroom }));
	/** It never shrinks, or plants would vanish from the edges while the camera closes in. */
	let half = 0;
	const land = $derived.by(() => {
		half = Math.max(half, roundUp(width / camera.unit / 2 + Math.abs(picture.view.centre ?? 0)));
		return sceneryFor({ kind: 'land', subject: { terrain, seed, timeOfYear }, span: { half, passage: 0 } });
	});
	// Read out on their own, so that they are drawn again only when they change.
	const place = $derived(picture.site?.place);
	const buildings = $derived(picture.site?.buildings);
	const site = $derived(
		inSeason(
			{ front: place ? [slope(place, buildings ?? [], lazyArt), landmark(place, lazyArt)] : [] },
			nature
		)
	);
	const camp = $derived(picture.site?.camp);
	const own = $derived(nature && isFurnished(camp) && drawings('camp')?.campScenery(camp, nature, trinket));
	const pace = $derived(still ? 0 : 1);

	/** A shadow rises out of the fire, people walk on from their side, and things fade in. */
	function arrive(node: Element, { tone, actor, x = 0 }: Cutout): TransitionConfig {
		if (tone === 'shadow') return fly(node, { y: 110, duration: 1100 * pace });
		return fly(node, { x: actor ? Math.sign(x) * 70 : 0, duration: 900 * pace });
	}

	function depart(node: Element, { tone, actor, x = 0 }: Cutout): TransitionConfig {
		if (tone === 'shadow') return fly(node, { y: -70, duration: 600 * pace });
		return fly(node, { x: actor ? Math.sign(x) * 70 : 0, duration: 900 * pace });
	}
</script>

<div
	class={['picture', { still }]}
	dir="ltr"
	role="img"
	aria-label={picture.description}
	style={lighting(picture.hour, picture.raining, nature)}
	style:--unit="{Math.min(camera.unit, 1.6)}px"
	bind:clientWidth={width}
	bind:clientHeight={height}
>
	<Sky hour={picture.hour} moon={picture.moon} raining={picture.raining} {nature} />
	{#if width && height}
		<div class="world" style:transform="translate({camera.x}px, {camera.y}px) scale({camera.unit / 2})">
			<div class="part text-(--far)"><Puppet piece={land.far} /></div>
			<div class="haze"></div>
			<div class="part text-(--middle)"><Puppet piece={land.middle} /></div>
			<div class="haze low"></div>
			<div class="part text-(--near)">
				<Puppet piece={land.near} />
				<div class="part landmark">
					<Puppet piece={site} />
					{#if own}<Puppet piece={own} />{/if}
					{#if picture.landmark}<Puppet piece={inSeason(picture.landmark, nature)} />{/if}
				</div>
			</div>
			<div class="dusk" style:opacity={picture.dim}></div>
			<!-- Not destructured: a leaving cutout's transition would read deriveds that no longer update. -->
			{#each picture.cutouts as cutout (cutout.key)}
				<div
					class="part cutout"
					data-cutout={cutout.key}
					data-figure={cutout.actor}
					data-tone={cutout.tone}
					style:translate="{cutout.x ?? 0}% {cutout.y ?? 0}%"
					style:scale={cutout.size ?? 1}
					in:arrive={cutout}
					out:depart={cutout}
				>
					{#if cutout.halo}<div class="halo" style:width="{cutout.halo * 2}%"></div>{/if}
					{#if cutout.present}<div class="part -translate-x-1/2 -translate-y-full">
							<div class="size-full"><PresentPicture name={cutout.present} /></div>
						</div>{/if}
					{#if cutout.piece}
						<div class="part" style:scale={cutout.facesLeft ? '-1 1' : undefined}>
							<Puppet piece={{ joint: 'whole', front: [cutout.piece] }} />
						</div>
					{/if}
				</div>
			{/each}
			<div class="part text-night"><Puppet piece={picture.floor ?? land.ground} /></div>
		</div>
	{/if}
	{#if nature && !picture.floor}<Drift {nature} hour={picture.hour} raining={picture.raining} />{/if}
	{#if picture.raining}<div class="rainfall"></div>{/if}
	{#if picture.snowing}<div class="snowfall" transition:fade={{ duration: 1500 * pace }}></div>{/if}
	<div class="drape"></div>
	<div class="drape"></div>
</div>
