<script lang="ts">
	import type { JournalKind } from '$lib/game/journal/journal';
	import { isMaudsLine, isRemark, speakersView } from '$lib/runtime/views/panels/journal';
	import type { JournalQuery } from '$lib/storage/journal/journal-search';
	import { readSheet, type JournalSheet } from '$lib/storage/journal/passages';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import CardButton from '../card/CardButton.svelte';
	import NotesLink from '../notes/NotesLink.svelte';

	const KINDS: Record<JournalKind, string> = {
		speech: 'Talk',
		tale: 'Tales and plays',
		work: 'Work',
		self: 'Yourself',
		valley: 'The valley',
		people: 'Neighbours'
	};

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
		aria-label="Search"
		placeholder="Search"
		bind:value={text}
	/>
	<NotesLink />
	<div class="flex w-full flex-wrap gap-2">
		<select class="field flex-[1_1_8rem]" aria-label="Subject" bind:value={kind}>
			<option value={undefined}>Everything</option>
			{#each Object.entries(KINDS) as [value, label] (value)}<option {value}>{label}</option>{/each}
		</select>
		<select class="field flex-[1_1_8rem]" aria-label="Speaker" bind:value={speaker}>
			<option value={undefined}>Anyone</option>
			{#each speakers as { id, name } (id)}<option value={id}>{name}</option>{/each}
		</select>
	</div>
</search>

<p bind:this={summary} role="status" tabindex="-1" class="note mt-3 outline-none">
	{#if failed}
		The journal could not be read from this browser's storage.
	{:else if results?.passages.length}
		Page {pages.length + 1}, newest first.
	{:else if results}
		{text || kind || speaker ? 'Nothing in the journal matches.' : 'Nothing is written here yet.'}
	{/if}
</p>

{#if results?.passages.length}
	{@const { passages, next } = results}
	<ol aria-label="Entries" class="space-y-2">
		{#each passages as passage, place (passage[0]?.id)}
			{@const day = passage[0]?.day}
			<li>
				{#if day !== passages[place - 1]?.[0]?.day}
					<h3 class="heading mt-4 mb-2 border-b border-line pb-1">Day {day}</h3>
				{/if}
				<div class={['space-y-1.5', passage.length > 1 && 'my-3 border-l-2 border-ember/50 pl-[10px]']}>
					{#each passage as { id, speaker, name, ...line }, index (id)}
						<div class="flex items-start">
							<p class={['min-w-0 grow', !name && 'text-faded italic']}>
								{#if name && name !== passage[index - 1]?.name}<b class="speaker text-ember">{name}</b>{/if}
								<LineText {line} />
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
			<button type="button" class="btn" onclick={() => turnTo(pages.slice(0, -1))}>Newer</button>
		{/if}
		{#if next !== undefined}
			<button type="button" class="btn ml-auto" onclick={() => turnTo([...pages, next])}>Older</button>
		{/if}
	</div>
{/if}
