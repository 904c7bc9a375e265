<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { locale, t, tIn, verbatim } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/runtime/session';
	import { birthdayView } from '$lib/runtime/views/panels/notes';
	import Section from '../parts/Section.svelte';
	import { monthName } from '../parts/wording';

	/** In a leap year, which has every birthday. */
	const dateOf = ({ day, month }: { day: number; month: number }): string =>
		new Date(Date.UTC(2000, month - 1, day)).toLocaleDateString(locale(), {
			day: 'numeric',
			month: 'long',
			timeZone: 'UTC'
		});
	const session = getSession();
	const given = $derived(session.read(birthdayView));
	let day = $state(1);
	let month = $state(1);
</script>

<Section title={t('Birthday')}>
	{#if given}
		<div class="flex flex-wrap items-center justify-end gap-2">
			<p role="status" class="grow text-lg text-moon italic">
				{t('{date}. Underlined twice.', { date: verbatim(dateOf(given)) })}
			</p>
			<ActionButton command={{ do: 'forget_birthday' }}>{tIn('birthday', 'Take it back')}</ActionButton>
		</div>
	{:else}
		<p class="mb-2">{t('The day and the month, if you care to give them. Never the year.')}</p>
		<div class="flex flex-wrap items-end gap-2">
			<label class="min-w-0 flex-[1_1_4rem] text-sm">
				{t('Day')}
				<select class="field text-base" bind:value={day}>
					{#each { length: 31 }, index}<option value={index + 1}>{index + 1}</option>{/each}
				</select>
			</label>
			<label class="min-w-0 flex-[2_1_8rem] text-sm">
				{t('Month')}
				<select class="field text-base" bind:value={month}>
					{#each { length: 12 }, index}<option value={index + 1}>
							{capitalise(monthName(index))}
						</option>{/each}
				</select>
			</label>
			<ActionButton command={{ do: 'set_birthday', day, month }} class="grow" explain>
				{tIn('birthday', 'Write it down')}
			</ActionButton>
		</div>
	{/if}
</Section>
