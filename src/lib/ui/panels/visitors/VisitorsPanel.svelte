<script lang="ts">
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readVisitors } from '$lib/runtime/views/panels/visitors';
	import Fold from '../parts/Fold.svelte';
	import Page from './Page.svelte';
	import Table from './Table.svelte';

	const session = getSession();
	const { pages, out, carried, month } = $derived(session.read(readVisitors));
	const about = $derived(pages.filter(({ monthsAway }) => monthsAway === 0));
	const isOpen = ({ met }: (typeof pages)[number]): boolean => !met || met.hasNews;
	const met = $derived(pages.filter((page) => page.met).length);
</script>

{#snippet list(some: typeof pages)}
	<ul class="grid grid-cols-1 gap-3">
		{#each some as page (page.id)}<Page {page} {month} />{/each}
	</ul>
{/snippet}

<div class="mx-auto grid max-w-xl grid-cols-1 gap-5">
	<Table {out} {carried} />
	<section>
		<h3 class="chapter-title">{tIn('visitors who are around', 'About this month')}</h3>
		{@render list([...about.filter(isOpen), ...about.filter((page) => !isOpen(page))])}
	</section>
	<Fold title={t('In other months')}>{@render list(pages.filter(({ monthsAway }) => monthsAway > 0))}</Fold>
	<p class="note text-center">
		{t('Visitors met: {met} of {count}. Anyone missed comes round again next year.', {
			met,
			count: pages.length
		})}
	</p>
</div>
