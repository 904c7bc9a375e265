<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import { readDiary } from '$lib/runtime/views/panels/diary';
	import { notebookView } from '$lib/runtime/views/panels/notes';
	import { getSession } from '$lib/runtime/session';
	import { DAY_KINDS, dayName } from '$lib/ui/parts/day-name';
	import { keepFocus } from '../parts/keep-focus';
	import { daysAway } from '../parts/wording';
	import Birthday from './Birthday.svelte';
	import Notebook from './Notebook.svelte';
	import Reminder from './Reminder.svelte';

	const session = getSession();
	// Read once, so that a note is seen to be struck out before it goes.
	const { notes, player } = session.read(notebookView);
	const diary = session.read(readDiary);
	const days = $derived(
		diary.map(({ key, kind, date, words }) => {
			const [text, when] = [t(DAY_KINDS[kind]), dayName(date)];
			return { key, text, when, words, name: `${text} ${when}` };
		})
	);
	const kept = $derived(
		[...session.read(notebookView).notes, ...session.read(readDiary)].map(({ key }) => key)
	);
</script>

<div class="mx-auto grid max-w-xl grid-cols-1 gap-6 outline-none" {@attach keepFocus}>
	<Notebook
		title={player ? t('Concerning {player}', { player: verbatim(player) }) : t('Concerning the woodcutter')}
		label={t('Notes')}
		earlier={t('Earlier notes')}
		notes={notes.map(({ key, text, daysAgo }) => ({ key, text: t(text), when: daysAway(-daysAgo) }))}
		{kept}
	/>
	{#if days.length}
		<Notebook
			title={t('Days in the provinces')}
			label={t('Your days')}
			earlier={t('Earlier days')}
			notes={days}
			{kept}
		/>
	{/if}
	<p class="note -mt-3">
		{t(
			'What you tell Maud about your own days is written here, and kept with your game. Whatever you strike out, she forgets.'
		)}
	</p>
	<Birthday />
	<Reminder />
</div>
