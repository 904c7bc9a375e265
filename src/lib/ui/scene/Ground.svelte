<script lang="ts">
	import { Random, seedRandom } from '$lib/kernel/random';
	import { groundCover } from '../seasons/ground-cover';
	import type { Nature } from '../seasons/nature';
	import { oval, repeat } from './art/paths';
	import { fern, flower, grass } from './art/plants';
	import Puppet from './Puppet.svelte';

	const { passing, unit, nature }: { passing: boolean; unit: number; nature: Nature } = $props();
	/** In a large picture the banks stay small, so that they all fit under the figures. */
	const scale = $derived(Math.min(1, Math.max(0.6, 1.4 / unit)));

	const random = new Random(seedRandom(5));
	const PLANTS = [grass, grass, fern, grass, flower, grass];
	/** Banks of turf, one before another: how far down each begins, and what grows along it. */
	const BANKS = [16, 74, 132].map((top, bank) => {
		const edge = (x: number): number => top + Math.sin(x / 70 + bank * 2) * 7 + Math.sin(x / 27 + bank) * 2;
		const xs = Array.from({ length: 201 }, (_, step) => step * 12 - 960);
		const turf = `M-960 400${xs.map((x) => `L${x} ${edge(x).toFixed(1)}`).join('')}V400Z`;
		const plants = repeat(54, (index) => {
			const x = index * 44 - 960 + random.between(0, 34);
			return random.pick(PLANTS)(x, edge(x), random.between(8, 13) + bank * 3, random);
		});
		return { turf, plants, edge };
	});
	/** Stepping stones, which lead from the woodcutter's feet out of the picture. */
	const STONES = repeat(9, (step) => {
		const [x, y] = [-18 + step * 5 + Math.sin(step * 0.9) * 15, 20 + step * 11 + step * step * 0.9];
		return oval(x, y, 7 + step * 1.3, 2.2 + step * 0.5);
	});
</script>

<!-- The ground between the figures and the player, on which things stand to be touched. -->
<div class="ground">
	{#each BANKS as { turf, plants, edge }, bank (bank)}
		<div class={['part', { passing }]} style:--bank={bank} style:scale>
			<svg viewBox="0 0 100 100"><path d={turf} /><path d={plants} /></svg>
			<div class="cover"><Puppet piece={groundCover(edge, bank, nature)} /></div>
		</div>
	{/each}
	{#if !passing}
		<div class="part" style:scale><svg viewBox="0 0 100 100"><path class="stones" d={STONES} /></svg></div>
	{/if}
</div>

<style>
	.ground {
		position: absolute;
		inset: auto 0 0;
		height: calc(var(--floor) - var(--unit) * 18);
		background: var(--ink);
	}
	.ground .part {
		left: 50%;
		--bank: 0;
		fill: currentColor;
		color: color-mix(in srgb, var(--turf) calc(78% - var(--bank) * 19%), var(--ink));
	}
	/* Fainter than the things that can be touched, and more so towards the words at the foot. */
	.cover {
		--blue: #7d8fe6;
		fill-opacity: calc(0.74 - var(--bank) * 0.14);
	}
	:global([data-contrast='high']) .cover {
		fill-opacity: 0.25;
	}
	.stones {
		fill: var(--horizon);
		opacity: 0.13;
	}
</style>
