<script lang="ts">
	import { untrack } from 'svelte';
	import { readingView } from '$lib/runtime/views/panels/book';
	import { isMaudsLine } from '$lib/runtime/views/panels/journal';
	import { searchJournal } from '$lib/storage/journal/journal-search';
	import { wordingOf } from '$lib/story/text/wording';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import CardButton from '../card/CardButton.svelte';

	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	const MOST_RECORDED = 2000;

	/** A page can be read without the journal. */
	async function read(id: string): Promise<ReturnType<typeof readingView>> {
		const { store } = storageOf(session);
		const found = await searchJournal(store, { storylet: id, limit: MOST_RECORDED }).catch(() => undefined);
		const recorded = found?.entries
			.map(({ speaker = '', name = '', ...line }) => ({ speaker, name, ...wordingOf(line) }))
			.reverse();
		return session.read(readingView, id, recorded);
	}

	const reading = $derived.by(() => {
		const id = storylet;
		// On a first load its ink may be still on the way.
		void session.storyReady;
		return untrack(() => read(id));
	});
</script>

{#await reading then { lines, teller }}
	<ol aria-label="Lines" class="space-y-2 text-lg leading-snug">
		{#each lines as { speaker, name, chosen, ...line }, index (index)}
			<li class="flex items-start">
				<p class={['min-w-0 grow', chosen && 'italic']}>
					{#if name !== (lines[index - 1]?.name ?? teller)}
						<b class="speaker mr-1 text-ember not-italic">{name}</b>
					{/if}
					<LineText {line} />
				</p>
				{#if isMaudsLine(session.data, { speaker, name })}<CardButton {line} />{/if}
			</li>
		{/each}
	</ol>
{/await}
