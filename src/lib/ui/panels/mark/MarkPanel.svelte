<script lang="ts">
	import { formatDay } from '$lib/kernel/calendar/dates';
	import { msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readDate } from '$lib/runtime/views/panels/diary';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import PrivateLine from '../today/PrivateLine.svelte';
	import { sendAndClose } from '../today/send';

	const session = getSession();
	const today = session.read(readDate);
	let date = $state(formatDay(today + 1));
	let words = $state('');

	const mark = (): Promise<void> =>
		sendAndClose(
			session,
			{ do: 'mark_day', date, words },
			msg('The day is marked. It is on the call sheet.')
		);
</script>

<div class="mx-auto flex min-h-full max-w-xl flex-col gap-4">
	<p>{t('Is something coming, where you are? You will get your call on the day.')}</p>
	<label class="mt-auto text-sm">
		{t('The day')}
		<input
			class="field text-base"
			type="date"
			min={formatDay(today)}
			max={formatDay(today + session.data.diary.mostDaysAhead)}
			bind:value={date}
		/>
	</label>
	<PrivateLine label={t('What it is, if you like')} bind:value={words} />
	<button
		type="button"
		class="btn btn-primary min-h-[56px] text-lg"
		onclick={mark}
		{@attach guardTaps('high')}
	>
		{tIn('a day', 'Mark it')}
	</button>
</div>
