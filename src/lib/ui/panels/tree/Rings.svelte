<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { locale, t, tIn, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readRings, type RingView } from '$lib/runtime/views/panels/tree';
	import { DAY_KINDS, dayName } from '$lib/ui/parts/day-name';
	import Section from '../parts/Section.svelte';

	const PITH = 6;
	const session = getSession();
	const id = $props.id();
	const rings = session.read(readRings);
	let index = $state(Math.max(0, rings.length - 2));
	const ring = $derived(rings[index]!);
	const counts = $derived(Object.entries(session.data.growing.counted).filter(([key]) => ring.counts[key]));

	const months = $derived(
		new Intl.DateTimeFormat(locale(), { month: 'long', year: 'numeric', timeZone: 'UTC' })
	);
	const monthName = ({ month }: RingView): string =>
		capitalise(months.format(Date.UTC(Math.floor(month / 12), month % 12)));
	/** A month of many visits is a wide ring. */
	const radii = rings.map((_, last) =>
		rings.slice(0, last + 1).reduce((sum, { visits }) => sum + 8 + visits / 3, PITH)
	);
	const scale = 92 / radii.at(-1)!;

	function touch({ currentTarget, clientX, clientY }: MouseEvent & { currentTarget: SVGElement }): void {
		const { x, y, width } = currentTarget.getBoundingClientRect();
		const out = (Math.hypot(clientX - x - width / 2, clientY - y - width / 2) * 200) / width / scale;
		index = radii.filter((radius, ring) => radius < out && ring < rings.length - 1).length;
	}
</script>

{#snippet list(title: string, lines: string[])}
	{#if lines.length}
		<Section {title}>
			<ul>
				{#each lines as line, place (place)}<li>{t(line)}</li>{/each}
			</ul>
		</Section>
	{/if}
{/snippet}

<section aria-labelledby={id} class="grid grid-cols-1 gap-3">
	<h3 {id} class="chapter-title mb-0">{t('Its rings')}</h3>
	<!-- The list of months below does the same by keys. -->
	<svg viewBox="-100 -100 200 200" class="mx-auto w-full max-w-[13rem]" aria-hidden="true" onclick={touch}>
		<circle r="99" fill="#3a2820" />
		{#each radii.toReversed() as radius, place (place)}
			{@const own = radii.length - 1 - place}
			<circle
				r={radius * scale}
				fill={own === index ? '#ffb347' : own % 2 ? '#e9cf9f' : '#dfbd85'}
				stroke="#8a5233"
				stroke-width={Math.min(1.4, scale * 2)}
			/>
		{/each}
		<circle r={PITH * scale} fill="#8a5233" />
	</svg>
	<select class="field" aria-label={tIn('of a tree', 'Ring')} bind:value={index}>
		{#each rings as one, place (one.month)}
			<option value={place}>
				{place === rings.length - 1
					? t('{month}, so far', { month: verbatim(monthName(one)) })
					: monthName(one)}
			</option>
		{/each}
	</select>
	{#if !ring.visits}<p class="italic">
			{t('A quiet month. The tree got on with it, and narrow rings make strong wood.')}
		</p>{/if}
	{@render list(t('The tree'), ring.tended)}
	{@render list(tIn('stories finished in a month', 'Seen through'), ring.titles)}
	{@render list(tIn('visitors of a month', 'First met'), ring.met)}
	{#if counts.length}
		<Section title={t('Work and play')}>
			<dl class="grid grid-cols-[1fr_auto] gap-x-3">
				{#each counts as [key, heading] (key)}
					<dt>{t(heading)}</dt>
					<dd class="lining-nums">{ring.counts[key]}</dd>
				{/each}
			</dl>
		</Section>
	{/if}
	{#if ring.notes.length || ring.days.length}
		<Section title={t('What you told her')}>
			<ul class="grid grid-cols-1 gap-1">
				{#each ring.notes as note, place (place)}<li>{t(note)}</li>{/each}
				{#each ring.days as { key, kind, date, words } (key)}
					<li>
						<span class="note block">{dayName(date)}</span>
						{t(DAY_KINDS[kind])}
						{#if words}<bdi class="italic wrap-anywhere" translate="no">{words}</bdi>{/if}
					</li>
				{/each}
			</ul>
		</Section>
	{/if}
</section>
