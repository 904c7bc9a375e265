<svelte:options namespace="svg" />

<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import { pathMarkup, PRINT_COLOURS, transformOf } from '$lib/art/paper/markup';
	import Picture from './Picture.svelte';

	/** A puppet held still, inside an SVG. */
	const { piece }: { piece: Piece } = $props();
</script>

<g transform={transformOf(piece)} stroke-linecap="round">
	{#each piece.behind ?? [] as part, index (index)}<Picture piece={part} />{/each}
	<!-- eslint-disable-next-line svelte/no-at-html-tags -- Made by pathMarkup. -->
	{@html piece.cuts?.map((cut) => pathMarkup(cut, PRINT_COLOURS[cut.paper])).join('')}
	{#if piece.image}
		{@const [x, y, width, height] = piece.image.box}
		<image href={piece.image.url} {x} {y} {width} {height} pointer-events="none" />
	{/if}
	{#each piece.front ?? [] as part, index (index)}<Picture piece={part} />{/each}
</g>
