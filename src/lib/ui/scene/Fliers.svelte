<script lang="ts">
	import { ALMANAC } from '$lib/art/seasons/almanac';
	import { FLOCKS } from '$lib/art/seasons/fliers';
	import type { Nature } from '$lib/art/seasons/nature';

	const { nature, dark }: { nature: Nature; dark: boolean } = $props();
	const flier = $derived(ALMANAC[nature.season].fliers[dark ? 'night' : 'day']);
	const { bird, places } = $derived(FLOCKS[flier]);
</script>

<svg viewBox="-20 -30 100 60" class:dark data-fliers={flier}>
	{#each places as [x, y, size, turn] (`${x} ${y}`)}
		{#if nature.sham}<path class="wire" d="M{x} {y}v-600" />{/if}
		<path d={bird} transform="translate({x} {y}) rotate({turn}) scale({size})" />
	{/each}
</svg>

<style>
	svg {
		position: absolute;
		top: 17%;
		left: calc(50% - var(--unit) * 46);
		width: calc(var(--unit) * 100);
		overflow: visible;
		color: var(--near);
		fill: currentColor;
	}
	.dark {
		color: color-mix(in srgb, var(--horizon) 75%, var(--zenith));
	}
	.wire {
		stroke: currentColor;
		stroke-width: 0.6;
	}
</style>
