<script lang="ts">
	import { t, tIn, verbatim } from '$lib/language';
	import type { AlmanacPage } from '$lib/runtime/views/panels/visitors';
	import { dayName } from '$lib/ui/parts/day-name';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';
	import { monthName } from '../parts/wording';

	/** `month` is this one, from 0. */
	const { page, month }: { page: AlmanacPage; month: number } = $props();
	const { id, clue, monthsAway, met } = $derived(page);
	const piece = $derived(met && lazyArt('visitors', id));
	const side = $derived(Math.max(88, (piece?.mark?.box[3] ?? 0) + 26));
</script>

<li class="flex flex-wrap items-start gap-3">
	<div
		class={[
			'size-[76px] shrink-0 overflow-hidden rounded-lg border-2 border-line',
			met ? 'bg-[#ffd88c]' : 'border-dashed'
		]}
	>
		{#if piece}
			<svg viewBox="{-side / 2} {6 - side} {side} {side}" stroke-linejoin="round" aria-hidden="true">
				<StillPiece {piece} />
			</svg>
		{/if}
	</div>
	<div class="min-w-0 flex-[1_1_9rem] leading-tight">
		{#if met}<b class="block">{t(met.name)}</b>{/if}
		{#if met?.about}<p>{t(met.about)}</p>{/if}
		{#if !met?.friend}<p class="italic">{t(clue)}</p>{/if}
		<p class="note">
			{#if met?.hasNews && !monthsAway}<b class="text-ember">{t('Has more to tell, if asked again.')}</b>{/if}
			{#if met}{t('First met on {date}.', { date: verbatim(dayName(met.date)) })}{/if}
			{#if met?.friend}<span class="block italic">{t(clue)}</span>{/if}
			{#if monthsAway}{tIn('when a visitor is around', 'About from {month}.', {
					month: verbatim(monthName(month + monthsAway))
				})}{/if}
		</p>
	</div>
</li>
