<script lang="ts">
	import { layers } from '$lib/art/pictures/layers';
	import type { Picture } from '$lib/art/pictures/paper';

	const { picture = [], size }: { picture?: Picture; size?: number } = $props();
</script>

<svg
	class="block shrink-0 overflow-visible"
	viewBox="0 0 100 100"
	preserveAspectRatio="xMidYMax"
	width={size ?? '100%'}
	height={size ?? '100%'}
	stroke-linecap="round"
	stroke-linejoin="round"
	aria-hidden="true"
>
	{#each layers(picture) as { d, fill, stroke, width, dashes, transform }, index (index)}
		<path {d} {fill} {stroke} stroke-width={width} stroke-dasharray={dashes} {transform} />
	{/each}
</svg>
