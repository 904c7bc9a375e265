<script lang="ts">
	import { fade, fly, type FlyParams } from 'svelte/transition';
	import { chips, flames, logs, stump, tree } from './art/camp';
	import { cutLand } from './art/land';
	import { block, viewWidth, type Figure } from './blocking';
	import { describeScene } from './describe';
	import { perform, type Gesture } from './gestures';
	import type { SceneModel } from './model';
	import Puppet from './Puppet.svelte';
	import { landmark, litter, slope } from './scenery';
	import { darkness, lighting } from './sky';
	import Sky from './Sky.svelte';
	import { stopMotion } from './stop-motion';
	import { lazyArt } from './lazy-art.svelte';
	import './scene.css';
	import './motion.css';

	const { model, still = false }: { model: SceneModel; still?: boolean } = $props();

	// Each is read out on its own, so that the land is cut again only when the place changes.
	const place = $derived(model.place);
	const terrain = $derived(model.terrain);
	const seed = $derived(model.seed);
	const land = $derived(cutLand(terrain, seed));
	const figures = $derived(block(model, lazyArt));
	const burning = $derived(model.fire === 'lit' || model.fire === 'low');
	const glow = $derived((0.3 + darkness(model.hour) * 0.7) * (model.fire === 'low' ? 0.55 : 1));
	const felling = $derived(model.doing === 'chop' || model.doing === 'gnaw');
	/** Elsewhere the tree appears with the first stroke, and stays so that it can be seen to fall. */
	let felledAt: number | undefined = $state();
	$effect(() => {
		if (felling) felledAt = seed;
	});
	const wooded = $derived(place === 'camp' || (place === 'wild' && model.timber) || felledAt === seed);
	const pace = $derived(still ? 0 : 1);

	let root: HTMLElement;

	export function gesture(name: Gesture, actor: string): void {
		if (!still) perform(root, name, actor);
	}

	function crossing({ fromWings, x }: Figure): FlyParams {
		return { x: fromWings ? `${Math.sign(x) * 70}%` : 0, duration: (fromWings ? 1100 : 500) * pace };
	}

	/** Tells whoever places speech bubbles to look again. */
	function moved(): void {
		root.dispatchEvent(new CustomEvent('scenemoved', { bubbles: true }));
	}

	const places = $derived(
		figures.map(({ key, x }) => key + x).join() + model.axe + model.build + model.closeUp + model.mood
	);
	$effect(() => {
		if (places) moved();
	});
</script>

<div
	bind:this={root}
	class={['scene', { still, close: model.closeUp, performing: model.performing }]}
	role="img"
	aria-label={describeScene(model)}
	data-doing={model.doing}
	data-maud-speaking={model.speaking.includes('maud') || undefined}
	style={lighting(model.hour, model.raining)}
	style:--view={viewWidth(model, figures)}
	ontransitionend={moved}
	onanimationstart={stopMotion}
>
	<div class="sky">
		<Sky hour={model.hour} moon={model.moon} raining={model.raining} />
		{#key seed}
			<div class="set" in:fade={{ duration: 500 * pace }}>
				<div class="plane far">
					<Puppet piece={land.far} />{#if place === 'camp'}<Puppet
							piece={lazyArt('stage', 'glimpse') ?? {}}
						/>{/if}
				</div>
				<div class="mist high"></div>
				<div class="plane middle"><Puppet piece={land.middle} /></div>
				<div class="mist"></div>
				<div class="plane built"><Puppet piece={slope(place, model.buildings)} /></div>
				<div class="plane near">
					{#if burning}<div class="firelight" style:opacity={glow}></div>{/if}
					<Puppet piece={land.near} />
					<Puppet piece={landmark(place)} />
					{#if wooded}
						<div class="part" style:translate="70% -3%">
							<div class="part timber" class:felled={!model.timber}><Puppet piece={tree} /></div>
							<Puppet piece={stump} />
						</div>
					{/if}
				</div>
				<div class="mist low"></div>
			</div>
		{/key}
		<div class="plane front">
			<Puppet piece={land.ground} />
			{#if place === 'stage'}<Puppet piece={lazyArt('stage', 'backcloth') ?? {}} />{/if}
			{#if model.fire !== 'none'}
				<div class="part" style:translate="-86% 0">
					{#if burning}<Puppet piece={{ ...flames, size: model.fire === 'low' ? 0.45 : 0.85 }} />{/if}
					<Puppet piece={logs} />
				</div>
			{/if}
			<!-- Not destructured: a leaving figure's transition would read deriveds that have been put to rest. -->
			{#each figures as figure (figure.key)}
				<div
					class="part figure"
					class:talking={model.speaking.includes(figure.actor)}
					data-figure={figure.actor}
					data-hops={figure.hops || undefined}
					data-puppet={figure.key}
					style:translate="{figure.x}% 0"
					transition:fly={crossing(figure)}
					onintroend={moved}
				>
					<div class="part" style:scale={figure.facesLeft ? '-1 1' : undefined}>
						<Puppet piece={{ joint: 'whole', front: [figure.piece] }} />
					</div>
				</div>
			{/each}
			{#if !model.performing}<Puppet piece={litter(model.lying)} />{/if}
			{#if felling}<div class="part" style:translate="62% -46%"><Puppet piece={chips} /></div>{/if}
			{#if place === 'stage'}
				<Puppet piece={lazyArt('stage', model.curtainHung ? 'hung' : 'fallen') ?? {}} />
				<Puppet piece={lazyArt('stage', 'proscenium') ?? {}} />
			{/if}
			<div class="flash"></div>
		</div>
		{#if model.raining}<div class="weather rain"></div>{/if}
		<div class="weather snow"></div>
		<div class="tab"></div>
		<div class="tab"></div>
	</div>
</div>
