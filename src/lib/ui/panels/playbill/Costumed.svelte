<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { HAMPER, ROLES, USUAL_DRESS, type Outfit } from '$lib/art/puppets/outfits';
	import { packOutfit } from '$lib/art/puppets/pack-pieces';
	import { roleOf } from '$lib/art/puppets/roles';
	import { dressed, wearer } from '$lib/art/puppets/poses';
	import { shownPacks } from '$lib/ui/pictures/drawings.svelte';
	import Vignette from '../parts/Vignette.svelte';

	/** An actor dressed for a role, or the empty stage where there is none. `class` gives it its size. */
	const {
		actor,
		role,
		costume = '',
		class: size
	}: { actor?: string; role: string; costume?: string; class: string } = $props();
	const outfit = $derived(
		packOutfit(shownPacks(), roleOf(costume)) ??
			own<Outfit>({ ...USUAL_DRESS, ...ROLES }, role.toLowerCase()) ??
			HAMPER.tabard
	);
	const piece = $derived(actor ? dressed(wearer(actor, { packs: shownPacks() }), outfit) : undefined);
</script>

<span class={['block w-full overflow-hidden rounded-t-full', size]}><Vignette {piece} sky="dawn" /></span>
