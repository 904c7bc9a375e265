<script lang="ts">
	import { shownLine, t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import { readingsView } from '$lib/runtime/views/panels/book';
	import { entriesOf } from '$lib/storage/journal/journal-search';
	import Lines from './Lines.svelte';

	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	/** The telling that the reader has turned to, if they have. */
	let turnedTo = $state<number>();

	async function read(id: string): Promise<ReturnType<typeof readingsView>> {
		return session.read(readingsView, id, await entriesOf(storageOf(session).store, id));
	}
</script>

{#if session.storyReady}
	{#await read(storylet) then { readings, latest, teller }}
		{@const reading = readings[turnedTo ?? latest]}
		{#if readings.length > 1}
			<select
				class="field mb-4"
				aria-label={tIn('which one is read', 'Telling')}
				bind:value={() => turnedTo ?? latest, (index) => (turnedTo = index)}
			>
				{#each readings, index}<option value={index}>
						{t('Telling {number} of {count}', { number: index + 1, count: readings.length })}
					</option>{/each}
			</select>
		{/if}
		{#if reading}
			{#if reading.notice.length}
				<figure class="mx-auto mb-6 max-w-sm -rotate-1 border border-line bg-raised px-4 py-3 shadow-md">
					<figcaption class="heading mb-2 border-b-4 border-double border-line pb-1 text-center">
						{t('The Valley Intelligencer')}
					</figcaption>
					<p class="leading-snug">
						{reading.notice.map((line) => shownLine({ storylet, ...line }).text).join(' ')}
					</p>
					{#if reading.noticeReplayed}
						<p class="note mt-2">{t('No copy was kept. This one is written afresh, and may differ.')}</p>
					{/if}
				</figure>
			{/if}
			<Lines {storylet} lines={reading.lines} {teller} />
			<Lines
				{storylet}
				lines={reading.skipped}
				{teller}
				note={t('You skipped ahead here. This is what followed.')}
			/>
			<Lines
				{storylet}
				lines={reading.replayed}
				{teller}
				note={t(
					'No record of this was kept, so it is told afresh here. Names, numbers and choices may differ from what was said.'
				)}
			/>
			{#if reading.erased}
				<p class="note mt-3">{t('Something that you struck out has been removed from this page.')}</p>
			{:else if reading.brokenOff}
				<p class="note mt-3">{t('It was broken off here.')}</p>
			{/if}
		{/if}
	{/await}
{/if}
