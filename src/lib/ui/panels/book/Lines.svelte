<script lang="ts">
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { Reading } from '$lib/runtime/views/panels/book';
	import { isMaudsLine } from '$lib/runtime/views/panels/journal';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import CardButton from '../card/CardButton.svelte';

	/** `note` goes above them. The first line needs no name if it is the `teller`'s. */
	const {
		storylet,
		lines,
		teller,
		note
	}: { storylet: string; lines: Reading['lines']; teller?: string; note?: string } = $props();
	const session = getSession();
</script>

{#if lines.length}
	{#if note}<p class="note my-3">{note}</p>{/if}
	<ol aria-label={tIn('spoken', 'Lines')} class="space-y-2 text-lg leading-snug">
		{#each lines as written, index (index)}
			{@const line = { storylet, ...written }}
			<li class="flex items-start">
				<p class={['min-w-0 grow', line.chosen && 'italic']}>
					{#if line.name !== (lines[index - 1]?.name ?? teller)}
						<b class="speaker me-1 text-ember not-italic">{t(line.name)}</b>
					{/if}
					<LineText {line} />
				</p>
				{#if isMaudsLine(session.data, line)}<CardButton {line} />{/if}
			</li>
		{/each}
	</ol>
{/if}
