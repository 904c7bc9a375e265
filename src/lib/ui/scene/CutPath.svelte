<svelte:options namespace="svg" />

<script lang="ts">
	import { attributes } from '$lib/art/paper/markup';
	import type { Cut } from '$lib/art/paper/piece';

	const { cut, colour, transform }: { cut: Cut; colour: string; transform?: string } = $props();
	const drawn = $derived(attributes(cut, colour));
</script>

<!-- Named one by one: a spread on any element adds 3 kB of Svelte to the first load. -->
<path
	d={drawn.d}
	{transform}
	fill={drawn.fill}
	stroke={drawn.stroke}
	stroke-width={drawn['stroke-width']}
	stroke-dasharray={drawn['stroke-dasharray']}
/>
