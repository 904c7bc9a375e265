<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { HAMPER, ROLES, USUAL_DRESS, type Outfit } from '$lib/art/puppets/outfits';
	import { packOutfit } from '$lib/art/puppets/pack-pieces';
	import { roleOf } from '$lib/art/puppets/roles';
	import { dressed, wearer } from '$lib/art/puppets/poses';
	import { puppetOf } from '$lib/art/house/people';
	import { shownPacks } from '$lib/ui/pictures/drawings.svelte';
	import Vignette from '../parts/Vignette.svelte';

	/** An actor dressed for a role, or the empty stage where there is none. `class` gives it its size. */
	const {
		actor,
		role,
		costume = '',
		isThemselves = false,
		class: size
	}: { actor?: string; role: string; costume?: string; isThemselves?: boolean; class: string } = $props();
	const outfit = $derived(
		packOutfit(shownPacks(), roleOf(costume)) ??
			own<Outfit>({ ...USUAL_DRESS, ...ROLES }, role.toLowerCase()) ??
			HAMPER.tabard
	);
	const body = $derived(actor ? wearer(actor, { packs: shownPacks() }) : undefined);
	const piece = $derived(
		actor && isThemselves ? puppetOf(actor, { packs: shownPacks() }) : body && dressed(body, outfit)
	);
</script>

<span class={['block w-full overflow-hidden rounded-t-full', size]}><Vignette {piece} sky="dawn" /></span>
