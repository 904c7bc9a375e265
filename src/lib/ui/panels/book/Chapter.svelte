<script lang="ts">
	import { t } from '$lib/language';
	import type { Chapter, Page } from '$lib/runtime/views/panels/book';
	import { actAndScene } from './wording';
	import Plate from './Plate.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	const { chapter, onopen }: { chapter: Chapter; onopen: (page: Page) => void } = $props();
	const id = $props.id();
	const { pages, blanks, blank } = $derived(chapter);
	/** More blanks than this are drawn small, so that a new book is not all gaps. */
	const FULL_SIZED = 6;
</script>

<section aria-labelledby={id}>
	<h3 {id} class="chapter-title">{t(chapter.title)}</h3>
	<ul class="tiles [--least:max(5.4rem,22%)] gap-x-[10px] gap-y-3" {@attach widenTiles}>
		{#each pages as page (page.id)}
			<li>
				<button
					type="button"
					data-page={page.id}
					class="group block w-full text-center text-sm leading-tight"
					onclick={() => onopen(page)}
				>
					<Plate {page} class="mb-1.5 aspect-square transition-transform group-hover:-rotate-2" />
					{t(page.title)}
					{#if page.scene}<span class="block text-xs text-faded italic">{actAndScene(page.scene)}</span>{/if}
				</button>
			</li>
		{/each}
		{#each { length: blanks <= FULL_SIZED ? blanks : 0 }}
			<li class="photo-corners aspect-square" aria-hidden="true"></li>
		{/each}
	</ul>
	{#if blanks > FULL_SIZED}
		<div class="mt-3 flex flex-wrap gap-[6px]" aria-hidden="true">
			{#each { length: blanks }}<span class="photo-corners size-[34px] [--corner:6px]"></span>{/each}
		</div>
	{/if}
	{#if blanks}<p class="note mt-2">
			{#if chapter.counted}{t('{count, plural, one {# blank page} other {# blank pages}}.', {
					count: blanks
				})}{/if}
			{t(blank)}
		</p>{/if}
</section>

<style>
	.photo-corners {
		--size: var(--corner, 12px);
		--mount: #8a705088 var(--size), #0000 0;
		background:
			linear-gradient(45deg, var(--mount)), linear-gradient(135deg, var(--mount)),
			linear-gradient(225deg, var(--mount)), linear-gradient(315deg, var(--mount)), #8a70501f;
	}
</style>
