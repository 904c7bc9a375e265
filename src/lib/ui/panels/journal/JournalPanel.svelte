<script lang="ts">
	import type { JournalKind } from '$lib/game/journal/journal';
	import { locale, t, tIn } from '$lib/language';
	import { isMaudsLine, isRemark, speakersView } from '$lib/runtime/views/panels/journal';
	import type { JournalQuery } from '$lib/storage/journal/journal-search';
	import { readSheet, type JournalSheet } from '$lib/storage/journal/passages';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import CardButton from '../card/CardButton.svelte';
	import NotesLink from '../notes/NotesLink.svelte';

	const kinds: Record<JournalKind, string> = $derived({
		speech: tIn('journal subject', 'Talk'),
		tale: t('Tales and plays'),
		work: tIn('journal subject', 'Work'),
		self: tIn('journal subject', 'Yourself'),
		valley: t('The valley'),
		people: t('Neighbours')
	});

	const session = getSession();
	const { store } = storageOf(session);
	const speakers = $derived(session.read(speakersView));

	let text = $state('');
	let kind = $state<JournalKind>();
	let speaker = $state<string>();
	/** Where each page turned so far begins. One page is shown at a time, however long the journal is. */
	let pages = $state<number[]>([]);
	let results = $state.raw<JournalSheet>();
	let failed = $state(false);
	let summary: HTMLElement;
	let searches: Promise<unknown> = Promise.resolve();

	$effect(() => {
		const query: JournalQuery = { text, kind, speaker, before: pages.at(-1) };
		// What matches depends on the language.
		void locale();
		let wanted = true;
		// Searches queue, and one overtaken by further typing is never run.
		searches = searches.then(async () => {
			if (!wanted) return;
			const found = await readSheet(store, query, (id) => session.read(isRemark, id)).catch(() => undefined);
			if (wanted) [results, failed] = [found, !found];
		});
		return () => (wanted = false);
	});

	function turnTo(starts: number[]): void {
		pages = starts;
		summary.focus();
	}
</script>

<search class="flex flex-wrap gap-2" oninput={() => (pages = [])}>
	<input
		type="search"
		class="field flex-[1_1_8rem]"
		aria-label={tIn('journal', 'Search')}
		placeholder={tIn('journal', 'Search')}
		bind:value={text}
	/>
	<NotesLink />
	<div class="flex w-full flex-wrap gap-2">
		<select class="field flex-[1_1_8rem]" aria-label={tIn('journal', 'Subject')} bind:value={kind}>
			<option value={undefined}>{tIn('journal', 'Everything')}</option>
			{#each Object.entries(kinds) as [value, label] (value)}<option {value}>{label}</option>{/each}
		</select>
		<select class="field flex-[1_1_8rem]" aria-label={tIn('journal', 'Speaker')} bind:value={speaker}>
			<option value={undefined}>{tIn('journal', 'Anyone')}</option>
			{#each speakers as { id, name } (id)}<option value={id}>{t(name)}</option>{/each}
		</select>
	</div>
</search>

<p bind:this={summary} role="status" tabindex="-1" class="note mt-3 outline-none">
	{#if failed}
		{t("The journal could not be read from this browser's storage.")}
	{:else if results?.passages.length}
		{t('Page {number}, newest first.', { number: pages.length + 1 })}
	{:else if results}
		{t(text || kind || speaker ? 'Nothing in the journal matches.' : 'Nothing is written here yet.')}
	{/if}
</p>

{#if results?.passages.length}
	{@const { passages, next } = results}
	<ol aria-label={t('Entries')} class="space-y-2">
		{#each passages as passage, place (passage[0]?.id)}
			{@const day = passage[0]?.day}
			<li>
				{#if day !== passages[place - 1]?.[0]?.day}
					<h3 class="heading mt-4 mb-2 border-b border-line pb-1">{t('Day {day}', { day })}</h3>
				{/if}
				<div class={['space-y-1.5', passage.length > 1 && 'my-3 border-s-2 border-ember/50 ps-[10px]']}>
					{#each passage as { id, speaker, name, ...line }, index (id)}
						<div class="flex items-start">
							<p class={['min-w-0 grow', !name && 'text-faded italic']}>
								{#if name && name !== passage[index - 1]?.name}<b class="speaker text-ember">
										{t(name)}
									</b>{/if}
								{#if speaker}<LineText {line} />{:else}{t(line.text)}{/if}
							</p>
							{#if isMaudsLine(session.data, { speaker, name })}<CardButton {line} />{/if}
						</div>
					{/each}
				</div>
			</li>
		{/each}
	</ol>
	<div class="mt-5 flex flex-wrap gap-2">
		{#if pages.length}
			<button type="button" class="btn" onclick={() => turnTo(pages.slice(0, -1))}>
				{tIn('journal', 'Newer')}
			</button>
		{/if}
		{#if next !== undefined}
			<button type="button" class="btn ms-auto" onclick={() => turnTo([...pages, next])}>
				{tIn('journal', 'Older')}
			</button>
		{/if}
	</div>
{/if}
