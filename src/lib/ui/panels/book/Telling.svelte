<script lang="ts">
	import { untrack } from 'svelte';
	import { MAUD } from '$lib/speech/cast/cast';
	import { reread, type WrittenLine } from '$lib/speech/keepsakes/reread';
	import { searchJournal } from '$lib/storage/journal/journal-search';
	import { getSession } from '$lib/ui/session';
	import { storageOf } from '$lib/ui/session/browser-storage';
	import CardButton from '../card/CardButton.svelte';

	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	const MOST_RECORDED = 2000;

	/** The journal only says which way each choice went, so a page can be read without it. */
	async function read(id: string): Promise<{ lines: WrittenLine[]; teller?: string }> {
		const { store } = storageOf(session);
		const found = await searchJournal(store, { storylet: id, limit: MOST_RECORDED }).catch(() => undefined);
		const { ctx } = session.game;
		const told = ctx.library?.find(id);
		const recorded = found?.entries.map(({ text }) => text).reverse();
		return { lines: reread(ctx, id, recorded), teller: told?.scene ? undefined : told?.speaker };
	}

	const reading = $derived.by(() => {
		const id = storylet;
		return untrack(() => read(id));
	});
</script>

{#await reading then { lines, teller }}
	<ol aria-label="Lines" class="space-y-2 text-lg leading-snug">
		{#each lines as { speaker, name, text, chosen }, index (index)}
			<li class="flex items-start">
				<p class={['min-w-0 grow', chosen && 'italic']}>
					{#if speaker !== (lines[index - 1]?.speaker ?? teller)}
						<b class="speaker mr-1 text-ember not-italic">{name}</b>
					{/if}
					{text}
				</p>
				{#if speaker === MAUD}<CardButton {text} />{/if}
			</li>
		{/each}
	</ol>
{/await}
