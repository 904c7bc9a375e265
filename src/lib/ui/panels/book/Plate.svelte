<script lang="ts">
	import type { Page } from '$lib/runtime/views/panels/book';
	import Tableau from '$lib/ui/house/Tableau.svelte';
	import { whenNear } from '$lib/ui/parts/when-near';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import PresentPicture from '$lib/ui/pictures/PresentPicture.svelte';
	import Vignette from '../parts/Vignette.svelte';
	import GatheringPicture from './GatheringPicture.svelte';
	import { portraitOf } from '$lib/art/portraits/portraits';

	/** A page's picture, pasted in. `class` gives it its shape. */
	const {
		page,
		class: shape
	}: { page: Pick<Page, 'portrait' | 'item' | 'present' | 'gathering' | 'readings'>; class: string } =
		$props();
	const portrait = $derived(page.portrait ? portraitOf(page.portrait) : undefined);
	const telling = $derived(page.readings[0]?.storylet);
	/** A full book has over a hundred pictures, so each is drawn when it is first scrolled to. */
	let near = $state(false);
</script>

<span
	class={['plate relative block w-full overflow-hidden bg-[#3b2c3c]', shape]}
	aria-hidden="true"
	{@attach whenNear(() => (near = true))}
>
	{#if near}
		<span class="absolute inset-0">
			{#if page.item}
				<span
					class="absolute inset-0 bg-radial from-[#ffd88c] to-[#b8706a] *:absolute *:top-1/8 *:h-3/4 *:w-full"
				>
					<ItemPicture item={page.item} />
				</span>
			{:else if page.gathering && !page.portrait}
				<GatheringPicture storylet={page.gathering} />
			{:else if page.present && !page.portrait}
				<span
					class="absolute inset-0 border-b-[10px] border-[#55845a] bg-linear-to-b from-[#8fbcc0] to-[#fcf0c8] *:absolute *:bottom-0 *:h-5/6"
				>
					<PresentPicture name={page.present} />
				</span>
			{:else if telling && !page.portrait}
				<Tableau storylet={telling} />
			{:else}
				<Vignette {...portrait} />
			{/if}
		</span>
	{/if}
</span>

<style>
	.plate {
		/* The puppets are cut from ink, which a paper panel turns pale. */
		--color-ink: #241a1c;
		--color-night: #17121c;
		--color-paper: #f6ead0;
		border: 4px solid #fffaf0;
		box-shadow: 0 1px 4px #241a1c66;
	}
</style>
