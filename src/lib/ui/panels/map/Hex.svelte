<svelte:options namespace="svg" />

<script lang="ts">
	import type { NodeView } from '$lib/world/views/map';
	import { flames, logs } from '$lib/art/scenery/camp';
	import type { Piece } from '$lib/art/paper/piece';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';
	import { HEX, TILES } from './tiles';

	const { place, terrain, dim }: Pick<NodeView, 'place' | 'terrain'> & { dim: boolean } = $props();

	const landmark: Piece = $derived.by(() => {
		if (place === 'camp') return { size: 0.6, at: [0, 14], front: [flames, logs] };
		if (place === 'stage')
			return {
				size: 0.125,
				at: [0, 11],
				front: ['hung', 'proscenium'].map((id) => lazyArt('stage', id) ?? {})
			};
		return { size: 0.24, at: [-1, 14], front: [lazyArt('landmarks', place) ?? {}] };
	});
</script>

<g opacity={dim ? 0.3 : 1}>
	<path d={HEX} fill={place === 'wild' ? TILES[terrain]?.colour : '#ffd88c'} />
	{#if place === 'wild'}
		<path d={TILES[terrain]?.sign} fill="#17121c" opacity="0.55" />
	{:else}
		<StillPiece piece={landmark} />
	{/if}
</g>
