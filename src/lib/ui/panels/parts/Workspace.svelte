<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { JobAction } from '$lib/world/work/state';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readJob } from '$lib/runtime/views/panels/work';
	import { keepFocus } from './keep-focus';
	import { keepPlace } from './keep-place';

	const { children }: { children: Snippet } = $props();

	const session = getSession();
	const openedAfter = session.recent.at(-1)?.id ?? -1;
	// The panel hides the scene and the journal, so what comes of an action is repeated at its foot.
	const news = $derived(session.recent.filter(({ id, speaker }) => id > openedAfter && !speaker).slice(-1));
	const job = $derived(session.read(readJob));
	const jobNames: Record<JobAction, string> = $derived({
		chop: tIn('job in hand', 'Chop'),
		gnaw: tIn('job in hand', 'Gnaw'),
		pick: tIn('job in hand', 'Pick'),
		fish: tIn('job in hand', 'Fish'),
		trap: tIn('job in hand', 'Trap'),
		dig: tIn('job in hand', 'Dig'),
		mine: tIn('job in hand', 'Mine'),
		travel: tIn('job in hand', 'Travel'),
		flee: tIn('job in hand', 'Flee'),
		ferry: tIn('job in hand', 'Ferry'),
		build: tIn('job in hand', 'Build'),
		craft: tIn('job in hand', 'Craft'),
		search: tIn('job in hand', 'Search'),
		train: tIn('job in hand', 'Train'),
		attack: tIn('job in hand', 'Attack')
	});
</script>

<div
	class="grid grid-cols-1 content-start gap-5 outline-none [&_:is(button,input)]:scroll-my-28"
	{@attach keepFocus}
	{@attach keepPlace}
>
	{@render children()}
	<div
		class={[
			'-bottom-[16px] z-10 -mx-[16px] -mb-[16px] [@container(width>16rem)]:sticky short:static',
			(news.length > 0 || job) && 'border-t border-line bg-night px-[16px] py-2'
		]}
	>
		<div class="text-sm">
			{#each news as { id, text } (id)}
				<p>{t(text)}</p>
			{/each}
		</div>
		{#if job}
			<div class="flex flex-wrap items-center justify-between gap-2">
				<span class="note">
					{jobNames[job.action as JobAction]}: {t('{seconds} s', { seconds: job.seconds })}
				</span>
				<ActionButton command={{ do: 'stop' }}>{tIn('verb', 'Stop')}</ActionButton>
			</div>
		{/if}
	</div>
</div>
