<script lang="ts">
	import { Random, seedRandom } from '$lib/kernel/random';
	import { repeat } from './art/paths';
	import { fern, flower, grass } from './art/plants';

	const { passing }: { passing: boolean } = $props();

	const random = new Random(seedRandom(5));
	const PLANTS = [grass, grass, fern, grass, flower, grass];
	/** Banks of turf, one before another: how far down each begins, and what grows along it. */
	const BANKS = [34, 92, 150].map((top, bank) => {
		const edge = (x: number): number => top + Math.sin(x / 70 + bank * 2) * 7 + Math.sin(x / 27 + bank) * 2;
		const xs = Array.from({ length: 161 }, (_, step) => step * 12 - 480);
		const turf = `M-480 400${xs.map((x) => `L${x} ${edge(x).toFixed(1)}`).join('')}V400Z`;
		const plants = repeat(44, (index) => {
			const x = index * 44 - 480 + random.between(0, 34);
			return random.pick(PLANTS)(x, edge(x), random.between(8, 13) + bank * 3, random);
		});
		return { turf, plants };
	});
</script>

<!-- The ground between the figures and the player, on which things stand to be touched. -->
<div class="ground">
	{#each BANKS as { turf, plants }, bank (bank)}
		<div class={['part', { passing }]} style:--bank={bank}>
			<svg viewBox="0 0 100 100"><path d={turf} /><path d={plants} /></svg>
		</div>
	{/each}
</div>

<style>
	.ground {
		position: absolute;
		inset: auto 0 0;
		height: calc(var(--floor) - var(--unit) * 18);
		background: var(--ink);
	}
	.ground .part {
		top: calc(var(--unit) * -18);
		left: 50%;
		fill: color-mix(in srgb, var(--turf, var(--near)) calc(46% - var(--bank) * 13%), var(--ink));
	}
</style>
