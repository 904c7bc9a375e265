<svelte:options namespace="svg" />

<script lang="ts">
	import { markupIn, PAGE_COLOURS, PRINT_COLOURS, transformOf } from '$lib/art/paper/markup';
	import type { Piece } from '$lib/art/paper/piece';
	import StillPiece from './StillPiece.svelte';

	/** A puppet held still, inside an SVG. If it is `lit`, it takes its colours from the page, as the valley does. */
	const { piece, lit = false }: { piece: Piece; lit?: boolean } = $props();

	const hasImage = ({ image, behind = [], front = [] }: Piece): boolean =>
		Boolean(image) || behind.some(hasImage) || front.some(hasImage);
</script>

<!-- A pack's image never goes into markup. All else does, since one string mounts faster than a component a part. -->
{#if hasImage(piece)}
	<g transform={transformOf(piece)}>
		{#each piece.behind ?? [] as part, index (index)}<StillPiece piece={part} {lit} />{/each}
		<StillPiece piece={{ cuts: piece.cuts }} {lit} />
		{#if piece.image}
			{@const [x, y, width, height] = piece.image.box}
			<image href={piece.image.url} {x} {y} {width} {height} pointer-events="none" />
		{/if}
		{#each piece.front ?? [] as part, index (index)}<StillPiece piece={part} {lit} />{/each}
	</g>
{:else}
	<!-- eslint-disable-next-line svelte/no-at-html-tags -- Made by markupIn. -->
	{@html markupIn(lit ? PAGE_COLOURS : PRINT_COLOURS, piece)}
{/if}
