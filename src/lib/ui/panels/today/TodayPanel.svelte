<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readToday } from '$lib/runtime/views/panels/diary';
	import type { How } from '$lib/speech/diary/state';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import NotesLink from '../notes/NotesLink.svelte';
	import PrivateLine from './PrivateLine.svelte';
	import { sendAndClose } from './send';

	const answers: { how: How; label: string; noted: string }[] = $derived([
		{ how: 'good', label: tIn('your day', 'Good'), noted: msg('A good day. It is in the notes.') },
		{
			how: 'middling',
			label: tIn('your day', 'Middling'),
			noted: msg('A middling day. It is in the notes.')
		},
		{ how: 'hard', label: tIn('your day', 'Hard'), noted: msg('A hard day. It is in the notes.') }
	]);

	const session = getSession();
	const told = session.read(readToday);
	let words = $state(told?.words ?? '');
	const id = $props.id();
</script>

<!-- The answers come last, under the thumb, since one of them ends it. -->
<div class="mx-auto flex min-h-full max-w-xl flex-col gap-4">
	<div class="flex"><NotesLink /></div>
	<div class="mt-auto"><PrivateLine label={t('A line about it, if you like')} bind:value={words} /></div>
	<div role="group" aria-labelledby={id}>
		<h3 {id} class="mb-2 text-xl font-bold">
			{t(told ? 'Today is noted. You can change it.' : 'How has today been, where you are?')}
		</h3>
		<!-- The panel rises under the finger that opened it. -->
		<div class="flex flex-wrap gap-2" {@attach guardTaps('high')}>
			{#each answers as { how, label, noted } (how)}
				<button
					type="button"
					class="btn min-h-[64px] min-w-min flex-[1_1_5.5rem] text-lg"
					aria-current={told?.kind === how}
					onclick={() => sendAndClose(session, { do: 'tell_day', how, words }, noted)}
				>
					{label}
				</button>
			{/each}
		</div>
	</div>
</div>
