<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';

	/** `view` is the SVG view box: the part of the puppet that is shown. A building fits the default. */
	const { piece = {}, view = '-44 -87 88 88' }: { piece?: Piece; view?: string } = $props();
</script>

<svg
	viewBox={view}
	class="size-[52px] shrink-0 rounded-xl bg-linear-to-b from-[#d9a58a] to-[#ffd88c]"
	aria-hidden="true"
>
	<StillPiece {piece} />
</svg>
