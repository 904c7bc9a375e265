<script lang="ts">
	import { angular, box, fan, oval, repeat, taper } from '$lib/art/paper/paths';

	/** How far through the spring it is. The winter patch shrinks with it, but never goes. */
	const { progress }: { progress: number } = $props();

	const STROKES = 6;
	const depth = $derived(Math.round(112 - progress * 46));
	/** Its hem is where each stroke of the brush stopped. */
	const unpainted = $derived(
		`M0-300H72V${depth - 30}${repeat(STROKES, (stroke) => `V${depth - 26 + stroke * 5 - ((stroke * 7) % 4) * 4}a6 5 0 0 0-12 0`)}Z`
	);
	const flakes = $derived(
		repeat(Math.floor((depth - 34) / 6), (index) =>
			fan(9 + ((index * 23) % 56), 6 + index * 6, 4.6, 0, 300, 6)
		)
	);
	const CRADLE = box(-6, 0, 84, 3) + taper('44,-1,1.6 52,-17,2') + angular('49,-16 55,-13.6 59,-23 52,-26');
	const POT = angular('11,-12 25,-12 23.6,0 12.4,0');
	const PAINT =
		oval(18, -12, 7, 2) + taper('14,-12,2.6 14,-6,2.4') + oval(30, 8, 1.2, 2) + oval(30, 17, 1, 1.6);
</script>

<!-- One flat of the sky is still painted for winter, and the painter has left the cradle hanging. -->
<svg viewBox="0 0 72 72" data-winter-flat>
	<path d={unpainted} fill="color-mix(in srgb, #3c4d80 80%, var(--zenith))" />
	<path d={flakes} fill="var(--pale)" />
	<path d="M0-300V{depth + 40}M72-300V{depth + 40}" class="seam" />
	<g transform="translate(0 {depth + 6})">
		<path d="M-3 0V-500M75 0V-500M11-12q7-13 14 0" fill="none" stroke="currentColor" stroke-width="0.8" />
		<path d={CRADLE + POT} fill="currentColor" />
		<path d={PAINT} fill="var(--horizon)" />
	</g>
</svg>

<style>
	svg {
		position: absolute;
		top: 2%;
		left: calc(50% - var(--unit) * 122);
		width: calc(var(--unit) * 72);
		overflow: visible;
		color: color-mix(in srgb, var(--near) 70%, var(--ink));
	}
	.seam {
		stroke: var(--horizon);
		stroke-width: 0.7;
		stroke-dasharray: 2 3;
	}
</style>
