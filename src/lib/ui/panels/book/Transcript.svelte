<script lang="ts">
	import { searchJournal } from '$lib/storage/journal/journal-search';
	import { getSession } from '$lib/ui/session';
	import { storageOf } from '$lib/ui/session/browser-storage';
	import { lastTelling } from './last-telling';

	const { storylet }: { storylet: string } = $props();
	const { store } = storageOf(getSession());
	const query = $derived({ storylet, limit: 500 });
</script>

<div class="mb-3 space-y-2 rounded-lg bg-paper p-4 text-ink">
	{#await searchJournal(store, query) then { entries }}
		{@const lines = lastTelling(entries)}
		{#each lines as { id, name, text }, index (id)}
			{@const changed =
				index > 0 ? name !== lines[index - 1]?.name : lines.some((line) => line.name !== name)}
			<p>
				{#if changed}<b class="speaker mr-1">{name}</b>{/if}
				{text}
			</p>
		{:else}
			<p class="italic">The journal has no record of its words.</p>
		{/each}
	{:catch}
		<p role="alert">The journal could not be read from this browser's storage.</p>
	{/await}
</div>
