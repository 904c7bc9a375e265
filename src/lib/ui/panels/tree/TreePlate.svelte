<script lang="ts">
	import { dressedTree } from '$lib/art/camp';
	import type { TreeModel } from '$lib/art/camp/model';
	import { heightOf } from '$lib/art/camp/site';
	import { woodcutter } from '$lib/art/puppets/woodcutter';
	import { natureOn } from '$lib/art/seasons/nature';
	import type { TimeOfYear } from '$lib/art/seasons/time-of-year';
	import { lighting } from '$lib/art/valley/sky';
	import { trinket } from '$lib/ui/pictures/drawings.svelte';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';
	import '$lib/ui/scene/scene.css';

	interface Props {
		tree: TreeModel;
		timeOfYear: TimeOfYear;
		/** The picture has room for the tree at this age, and the woodcutter stands by to show its size. */
		against?: number;
	}

	const { tree, timeOfYear, against }: Props = $props();
	const NOON = 0.5;
	const nature = $derived(natureOn(timeOfYear));
	const side = $derived(Math.max(170, heightOf({ week: against ?? tree.week }) + 40));
	const piece = $derived(dressedTree({ tree, ornaments: [] }, nature, trinket));
</script>

<svg
	class="papers block aspect-square w-full rounded-lg bg-[linear-gradient(var(--zenith),var(--horizon)_85%)] text-(--ink)"
	style={lighting(NOON, false, nature)}
	viewBox="{-side / 2} {20 - side} {side} {side}"
	stroke-linejoin="round"
	aria-hidden="true"
>
	<ellipse cy="86" rx="260" ry="88" fill={nature.snow > 0.3 ? 'var(--snow)' : 'var(--turf)'} />
	<StillPiece {piece} lit />
	{#if against !== undefined}
		<StillPiece piece={{ at: [26 - side / 2, 12], size: 0.8, front: [woodcutter('normal')] }} lit />
	{/if}
</svg>
