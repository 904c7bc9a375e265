<script lang="ts">
	import { PRINT_COLOURS } from '$lib/art/paper/markup';
	import type { Piece } from '$lib/art/paper/piece';
	import { BACKDROP, SKIES, type Sky } from '$lib/art/portraits/backdrop';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';

	/** A puppet standing for its portrait. It fills its parent, whatever the shape. */
	const { piece = {}, sky = 'dusk' }: { piece?: Piece; sky?: Sky } = $props();
	const { zenith, horizon, far, near } = $derived(SKIES[sky]);
</script>

<svg
	viewBox="-62 -142 124 152"
	preserveAspectRatio="xMidYMax"
	class="block size-full forced-color-adjust-none"
	style:background="linear-gradient({zenith}, {horizon} 62%)"
	aria-hidden="true"
>
	<path d={BACKDROP.sun} fill={PRINT_COLOURS.pale} opacity="0.7" />
	<path d={BACKDROP.far} fill={far} />
	<path d={BACKDROP.near} fill={near} />
	<path d={BACKDROP.ground} fill={PRINT_COLOURS.ink} />
	<StillPiece {piece} />
</svg>
