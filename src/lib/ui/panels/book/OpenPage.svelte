<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { Page } from '$lib/runtime/views/panels/book';
	import { playTitle } from '$lib/story/titles';
	import Fold from '../parts/Fold.svelte';
	import GatheringCard from './GatheringCard.svelte';
	import Plate from './Plate.svelte';
	import Telling from './Telling.svelte';
	import { actAndScene } from './wording';

	interface Props {
		page: Page;
		before?: Page;
		after?: Page;
		onturn: (page: Page) => void;
		onclose: () => void;
	}

	const { page, before, after, onturn, onclose }: Props = $props();
	const id = $props.id();
	/** Unless it is all that the page is about, a telling waits under its own title. */
	const only = $derived(page.readings.length === 1 && page.readings[0]?.title === page.title);

	function begin(heading: HTMLElement): void {
		heading.closest('[data-panel]')?.scrollTo(0, 0);
		heading.focus({ preventScroll: true });
	}
</script>

<article aria-labelledby={id} class="appear mx-auto w-full max-w-xl">
	<button type="button" class="btn btn-quiet -mt-2 mb-1 px-0" onclick={onclose}>
		<span aria-hidden="true">‹</span>{t('All pages')}
	</button>
	<Plate {page} class="aspect-[4/3] max-h-[48dvh]" />
	<header class="my-4 text-center">
		{#if page.scene}<p class="heading">{t(playTitle(page.scene.play))} · {actAndScene(page.scene)}</p>{/if}
		<h3 {id} class="text-2xl leading-tight font-bold text-balance outline-none" tabindex="-1" {@attach begin}>
			{t(page.title)}
		</h3>
		{#if page.caption}<p class="mt-1 text-balance text-faded italic">{t(page.caption)}</p>{/if}
		{#if page.gathering}<GatheringCard storylet={page.gathering} title={page.title} />{/if}
	</header>
	{#each page.readings as { storylet, title } (storylet)}
		{#if only}
			<Telling {storylet} />
		{:else}
			<Fold title={t(title)} open={page.readings.length === 1}><Telling {storylet} /></Fold>
		{/if}
	{/each}
	<nav aria-label={t('Pages')} class="mt-6 flex flex-wrap gap-2">
		{#each [[before, msg('Page before')], [after, msg('Next page')]] as const as [other, label] (label)}
			{#if other}
				<button type="button" class="btn flex-[1_1_8rem] flex-col gap-0" onclick={() => onturn(other)}>
					<span class="text-xs text-faded">{t(label)}</span>
					<i>{t(other.title)}</i>
				</button>
			{/if}
		{/each}
	</nav>
</article>
