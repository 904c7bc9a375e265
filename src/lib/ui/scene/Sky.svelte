<script lang="ts" module>
	import { Random, seedRandom } from '$lib/kernel/random';
	import Fliers from './Fliers.svelte';
	import type { Nature } from '$lib/art/seasons/nature';
	import WinterFlat from './WinterFlat.svelte';
	import { fan, line, oval, repeat, shape } from '$lib/art/paper/paths';
	import { darkness, moonPath } from '$lib/art/valley/sky';

	const random = new Random(seedRandom(3));
	const STARS = repeat(130, (index) => {
		const [x, y] = [random.between(-400, 400), random.between(6, 230)];
		return index % 7 ? oval(x, y, 0.6 + (index % 3) * 0.3) : fan(x, y, 5, 0, 270, 4);
	});
	const CLOUD =
		shape('0,30! 24,25 60,22 104,24 130,30! 90,33 40,33') +
		oval(42, 21, 15, 11) +
		oval(66, 16, 19, 15) +
		oval(91, 23, 14, 9);
	const CURLS = line('78,24 66,26 57,19 62,10 71,12 70,19 65,18', '48,27 37,26 36,19 42,18');
</script>

<script lang="ts">
	const { hour, moon, raining, nature }: { hour: number; moon: number; raining: boolean; nature?: Nature } =
		$props();

	const night = $derived(darkness(hour));
	const summery = $derived(nature?.sun ?? 1);
	/** Across the sky from the left, highest half way. */
	const arc = (share: number, low: number, climb = 28): string =>
		`${(12 + share * 74).toFixed(1)}cqw ${(-low - Math.sin(share * Math.PI) * climb).toFixed(1)}cqh`;
</script>

<svg
	class="stars"
	viewBox="-400 0 800 400"
	preserveAspectRatio="xMidYMin slice"
	style:opacity={raining ? 0 : night}
>
	<path d={STARS} />
</svg>
{#if nature?.sham}<WinterFlat progress={nature.progress} />{/if}
{#if hour < 1.8}
	<div
		class="orb sun"
		style:translate={arc(
			Math.min(hour * 0.8, 0.55 + hour / 4),
			58 - Math.max(0, hour - 0.7) * 30,
			4 + summery * 24
		)}
		style:opacity={raining ? 0.25 : 1}
	>
		<svg viewBox="-40 -40 80 80">
			<path d={fan(0, 0, 21 + summery * 12, 0, 337.5, 16)} opacity="0.45" />
			<circle r="17" />
		</svg>
	</div>
{:else}
	<div class="orb" style:translate={arc((hour - 1.8) / 1.6, 56)} style:opacity={raining ? 0.4 : 1}>
		<svg viewBox="-2 -2 4 4">
			<circle r="1" opacity="0.12" />
			<path d={moonPath(moon)} />
		</svg>
	</div>
{/if}
<!-- They move with the hour, like the sun. Were they animated, all the land in front would be blended over them every frame. -->
<div
	class="clouds"
	style:opacity={raining ? 0.75 : 0.5 - night * 0.3}
	style:translate="{-9 * Math.sin((hour / 3) * Math.PI)}%"
>
	{#each [[-4, 14, 0.9], [60, 5, 0.7], [20, 34, 0.5]] as const as [left, top, size] (left)}
		<svg viewBox="0 0 130 36" style="left:{left}%;top:{top}%;scale:{size * (raining ? 1.7 : 1)}">
			<path d={CLOUD} fill="var(--{raining ? 'near' : 'horizon'})" />
			<path d={CURLS} fill="none" stroke="var(--zenith)" stroke-width="0.9" />
		</svg>
	{/each}
</div>
{#if nature && !raining}<Fliers {nature} dark={night > 0.5} />{/if}

<style>
	.stars,
	.clouds {
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
	}
	.stars,
	.orb {
		fill: var(--pale);
	}
	.orb {
		position: absolute;
		top: 100%;
		width: calc(var(--unit) * 220);
		height: calc(var(--unit) * 220);
		margin: calc(var(--unit) * -110);
		padding: calc(var(--unit) * 70);
		background: radial-gradient(closest-side, #f6ead040, #f6ead012 45%, transparent);
	}
	.sun {
		fill: #fff3d2;
		background: radial-gradient(closest-side, #ffe6aeb0, #ffe6ae30 50%, transparent);
	}
	.clouds svg {
		position: absolute;
		width: calc(var(--unit) * 130);
	}
</style>
