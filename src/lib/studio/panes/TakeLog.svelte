<script lang="ts">
	import { tick } from 'svelte';
	import { isData } from '$lib/authoring/file-names';
	import { own } from '$lib/kernel/values';
	import { counted } from '$lib/kernel/wording';
	import { describeFields, isNotable } from '$lib/playtest/transcript';
	import { wordingOf } from '$lib/story/text/wording';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import type { Cue, Why } from '../rehearsal/take';
	import { getStudio } from '../studio.svelte';

	const studio = getStudio();
	const { rehearsal } = studio;
	const { beats, choices, lost, memory, fault } = $derived(rehearsal.take);
	const stale = $derived(
		studio.hasErrors(studio.drafts.path) ||
			studio.checked.some(({ path }) => isData(path) && studio.hasErrors(path))
	);
	const lastAsked = $derived(beats.findLastIndex((beat) => beat.why));
	let log: HTMLElement;

	function caption(cue: Cue): string {
		if (cue.kind === 'wait') return `${cue.seconds / 60} min pass`;
		if (cue.kind === 'return') return `${counted(cue.days, 'day')} later`;
		if (cue.kind === 'jump') return `${cue.thread}, at ${cue.storylet}`;
		if (cue.kind !== 'play') return cue.kind === 'fire' ? `${cue.event} ${describeFields(cue.fields)}` : '';
		return `${cue.storylet}${cue.from ? `, from ${cue.from}` : ''}${rehearsal.library.find(cue.storylet)?.pickOne ? ', each line it may pick' : ''}`;
	}

	function ask(why: Why | undefined): void {
		rehearsal.asked = why;
		studio.show('Why');
	}

	$effect(() => {
		void [beats.length, studio.view];
		void tick().then(() => log?.scrollTo({ top: log.scrollHeight }));
	});
</script>

<!-- Not announced as it changes, since that is with every few keystrokes. It scrolls, so it takes the focus. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
	bind:this={log}
	role="log"
	aria-live="off"
	aria-label="Rehearsal"
	tabindex="0"
	class="flex min-h-32 flex-1 flex-col gap-2 overflow-y-auto bg-linear-to-b from-night to-[#33222c] p-4 -outline-offset-2"
>
	{#each beats as { cue, events, why, unasked }, index (index)}
		{#if cue.kind !== 'choose'}<p class="mt-2 text-center font-mono text-xs text-faded first:mt-0">
				{caption(cue)}
			</p>{/if}
		{#each events as event, place (place)}
			{#if event.type === 'speech'}
				<p
					class="max-w-[92%] self-start rounded-2xl rounded-bl-sm border-l-4 bg-paper px-3.5 py-2 text-lg text-ink"
					style:border-color={own(studio.names.data.cast, event.actor)?.colour}
				>
					<span class="block text-xs font-bold tracking-widest uppercase opacity-75">
						{event.speaker}{event.mood && event.mood !== 'neutral' ? ` · ${event.mood}` : ''}
					</span>
					<span class={{ italic: event.voice === 'whisper' }}><LineText line={wordingOf(event)} /></span>
				</p>
			{:else if event.type === 'story.started' && unasked.has(event)}
				<button
					type="button"
					class="link min-h-[44px] self-start text-left text-sm"
					onclick={() => ask(unasked.get(event))}
				>
					Why {event.storylet}?
				</button>
			{:else if event.type === 'chose'}
				<p class="self-end rounded-2xl rounded-br-sm bg-raised px-3.5 py-2">
					<LineText line={wordingOf(event)} />
				</p>
			{:else if event.type === 'content.error'}
				<p class="text-sm text-danger">{event.message}</p>
			{:else if isNotable(event) && !event.type.startsWith('story.')}
				<p class="font-mono text-xs text-faded">· {event.type} {describeFields(event)}</p>
			{/if}
		{/each}
		{#if cue.kind === 'fire' && index === lastAsked}
			<button type="button" class="link min-h-[44px] self-start text-sm" onclick={() => ask(why)}>
				{why?.winner ? 'Why this line?' : 'Nothing was said. Why?'}
			</button>
		{/if}
	{:else}
		<p class="note m-auto max-w-64 text-center">
			Write, and you will hear it here. This is a scratch game: your own is not touched.
		</p>
	{/each}
	{#if lost}<p class="text-sm text-ember">“{lost.text}” is no longer offered here. Choose again.</p>{/if}
	{#each choices as line, index (index)}
		<button type="button" class="btn self-end border-ember text-left" onclick={() => rehearsal.choose(index)}>
			<LineText {line} />
		</button>
	{/each}
	{#if Object.keys(memory).length}<p class="font-mono text-xs text-moss">
			Remembered: {describeFields(memory)}
		</p>{/if}
	{#if fault}<p class="text-sm text-danger">{fault}</p>{/if}
	{#if stale}<p class="text-sm text-danger italic">
			{studio.hasErrors(studio.drafts.path) ? 'This file' : 'A data file'} has an error, so the game would not take
			it yet.
		</p>{/if}
</div>
