<script lang="ts">
	import { ornamentPiece } from '$lib/art/camp';
	import type { OwnedOrnament } from '$lib/runtime/views/panels/camp';
	import { trinket } from '$lib/ui/pictures/drawings.svelte';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';

	const { look }: { look: OwnedOrnament['look'] } = $props();
</script>

<svg viewBox="-55 -108 110 112" width="54" height="54" stroke-linejoin="round" aria-hidden="true">
	<StillPiece piece={ornamentPiece(look, trinket)} />
</svg>
