<script lang="ts">
	import { t, tIn, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readTreeWeek, type TreeWeek } from '$lib/runtime/views/panels/tree';
	import { dayName } from '$lib/ui/parts/day-name';
	import TreeCard from './TreeCard.svelte';
	import TreePlate from './TreePlate.svelte';

	const { now }: { now: TreeWeek } = $props();

	const PAGE_MS = 130;
	/** An older tree turns several weeks at a time. */
	const MOST_PAGES = 60;
	const session = getSession();
	const id = $props.id();
	const last = $derived(now.tree.week);
	let week = $derived(last);
	let flipping = $state(false);
	const page = $derived(session.read(readTreeWeek, week) ?? now);
	const caption = $derived(t('Week {week}: {date}', { week: week + 1, date: verbatim(dayName(page.date)) }));

	function flip(): void {
		flipping = !flipping;
		if (flipping && week === last) week = 0;
	}

	$effect(() => {
		if (!flipping) return;
		const timer = setInterval(() => {
			week = Math.min(last, week + Math.ceil(last / MOST_PAGES));
			flipping = week < last;
		}, PAGE_MS);
		return () => clearInterval(timer);
	});
</script>

<section aria-labelledby={id} class="grid grid-cols-1 gap-2">
	<h3 {id} class="chapter-title mb-0 wrap-anywhere" dir="auto">{now.tree.name}</h3>
	<div class="mx-auto w-full max-w-[max(46dvh,12rem)]"><TreePlate {...page} against={last} /></div>
	<p class="text-center italic">{caption}</p>
	{#if last > 0}
		<input
			type="range"
			class="h-[44px] w-full accent-ember"
			aria-label={t('Week')}
			aria-valuetext={caption}
			max={last}
			bind:value={week}
			oninput={() => (flipping = false)}
		/>
	{/if}
	<div class="flex flex-wrap gap-2 *:grow">
		{#if last > 0}
			<button type="button" class="btn" onclick={flip}>
				{flipping ? tIn('verb', 'Stop') : t('Flip through')}
			</button>
		{/if}
		<TreeCard {page} isNow={week === last} />
	</div>
</section>
