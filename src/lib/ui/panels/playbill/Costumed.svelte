<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { HAMPER, ROLES, USUAL_DRESS, type Outfit } from '$lib/ui/scene/art/outfits';
	import { packOutfit } from '$lib/ui/scene/art/pack-pieces';
	import { roleOf } from '$lib/ui/scene/roles';
	import { dressed, wearer } from '$lib/ui/scene/art/poses';
	import Vignette from '../parts/Vignette.svelte';

	/** An actor dressed for a role, or the empty stage where there is none. `class` gives it its size. */
	const {
		actor,
		role,
		costume = '',
		class: size
	}: { actor?: string; role: string; costume?: string; class: string } = $props();
	const outfit = $derived(
		packOutfit(roleOf(costume)) ??
			own<Outfit>({ ...USUAL_DRESS, ...ROLES }, role.toLowerCase()) ??
			HAMPER.tabard
	);
	const piece = $derived(actor ? dressed(wearer(actor), outfit) : undefined);
</script>

<span class={['block w-full overflow-hidden rounded-t-full', size]}><Vignette {piece} sky="dawn" /></span>
