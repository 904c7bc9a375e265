<script lang="ts">
	import type { NodeView } from '$lib/world/views/map';
	import Hex from './Hex.svelte';
	import { HEX } from './tiles';

	/** A place as the map shows it, or the fog if it is not on the map. */
	const { place }: { place?: NodeView } = $props();
</script>

<svg viewBox="-28 -32 56 64" class="h-[48px] shrink-0 forced-color-adjust-none" aria-hidden="true">
	{#if place}
		<Hex place={place.place} terrain={place.terrain} dim={false} />
	{:else}
		<path d={HEX} class="fill-night stroke-line" />
	{/if}
</svg>
