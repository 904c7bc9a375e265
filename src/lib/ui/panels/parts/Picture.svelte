<svelte:options namespace="svg" />

<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import { markup, transformOf } from '$lib/art/paper/markup';
	import Picture from './Picture.svelte';

	/** A puppet held still, inside an SVG. */
	const { piece }: { piece: Piece } = $props();

	const hasImage = ({ image, behind = [], front = [] }: Piece): boolean =>
		Boolean(image) || behind.some(hasImage) || front.some(hasImage);
</script>

<!-- A pack's image never goes into markup. All else does, since one string mounts faster than a component a part. -->
{#if hasImage(piece)}
	<g transform={transformOf(piece)}>
		{#each piece.behind ?? [] as part, index (index)}<Picture piece={part} />{/each}
		<Picture piece={{ cuts: piece.cuts }} />
		{#if piece.image}
			{@const [x, y, width, height] = piece.image.box}
			<image href={piece.image.url} {x} {y} {width} {height} pointer-events="none" />
		{/if}
		{#each piece.front ?? [] as part, index (index)}<Picture piece={part} />{/each}
	</g>
{:else}
	<!-- eslint-disable-next-line svelte/no-at-html-tags -- Made by markup. -->
	{@html markup(piece)}
{/if}
