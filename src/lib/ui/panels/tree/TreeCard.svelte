<script lang="ts">
	import { treePortrait } from '$lib/art/camp/portrait';
	import { printed } from '$lib/art/house/print';
	import { t, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readCampModel } from '$lib/runtime/views/camp';
	import type { TreeWeek } from '$lib/runtime/views/panels/tree';
	import { trinket } from '$lib/ui/pictures/drawings.svelte';
	import Card from '../card/Card.svelte';
	import { drawPictureCard } from '../card/draw-card';

	/** Only today's picture has the ornaments, since where they hung before is not kept. */
	const { page, isNow }: { page: TreeWeek; isNow: boolean } = $props();
	const session = getSession();
	let open = $state(false);
</script>

<button type="button" class="btn" aria-haspopup="dialog" onclick={() => (open = true)}>
	{t('Make a picture card')}
</button>
{#if open}
	{@const { tree, timeOfYear } = page}
	{@const ornaments = isNow ? session.read(readCampModel).ornaments : []}
	{@const picture = treePortrait({ tree, ornaments }, timeOfYear, session.view.valley.scene, trinket)}
	<Card
		draw={(canvas) =>
			drawPictureCard(
				canvas,
				(width, height) => printed(picture, width, height),
				t('{tree_name}, week {week}', { tree_name: verbatim(tree.name), week: tree.week + 1 })
			)}
		description={picture.description}
		fileName="heartwood-tree.png"
		onclose={() => (open = false)}
	/>
{/if}
