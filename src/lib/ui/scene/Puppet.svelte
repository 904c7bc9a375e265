<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import { drawPiece } from './draw-piece';

	const { piece }: { piece: Piece } = $props();
</script>

<div class="part" {@attach (element) => drawPiece(element, piece)}></div>
