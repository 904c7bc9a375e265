<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import { layersOf, sheetMarkup } from '$lib/art/paper/sheets';
	import Puppet from './Puppet.svelte';

	const { piece }: { piece: Piece } = $props();

	// Each part is a box 100 units square, so a percentage is a number of units.
	const percent = (pair?: readonly number[]): string | undefined =>
		pair?.map((units) => `${units}%`).join(' ');
</script>

<!-- Joints are HTML, not SVG groups, so that the compositor can move them without the main thread. -->
<div
	class="part"
	data-joint={piece.joint}
	style:translate={percent(piece.at)}
	style:transform-origin={percent(piece.pivot)}
	style:rotate={piece.turn ? `${piece.turn}deg` : undefined}
	style:scale={piece.size}
>
	{#each layersOf(piece) as layer (layer.key)}
		{#if 'sheet' in layer}
			<!-- eslint-disable-next-line svelte/no-at-html-tags -- Made by pathMarkup. -->
			<svg viewBox="0 0 100 100">{@html sheetMarkup(layer.sheet)}</svg>
		{:else if 'part' in layer}
			<Puppet piece={layer.part} />
		{:else}
			{@const [x, y, width, height] = layer.image.box}
			<img
				src={layer.image.url}
				alt=""
				class="pointer-events-none absolute max-w-none"
				style="left:{x}%;top:{y}%;width:{width}%;height:{height}%"
			/>
		{/if}
	{/each}
	{#if piece.mark}
		{@const [x, y, width, height] = piece.mark.box}
		<div
			class="absolute"
			data-actor={piece.mark.actor}
			style="left:{x}%;top:{y}%;width:{width}%;height:{height}%"
		></div>
	{/if}
</div>
