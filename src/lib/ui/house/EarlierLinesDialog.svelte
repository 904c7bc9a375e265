<script lang="ts">
	import { onMount } from 'svelte';
	import { own } from '$lib/kernel/values';
	import { t, tIn } from '$lib/language';
	import type { JournalEntry } from '$lib/storage/database/records';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/runtime/session';
	import { earlierLines } from './earlier';
	import { coverTheScene } from '$lib/runtime/session/hold.svelte';
	import { modal } from '$lib/ui/parts/modal';

	const { current, onclose }: { current?: string; onclose: () => void } = $props();
	const session = getSession();
	/** The journal's newest entries are to hand; a telling that was left long ago is looked up in storage. */
	let stored: JournalEntry[] = $state.raw([]);
	const lines = $derived.by(() => {
		const { telling } = session.view;
		if (!telling) return [];
		// A choice that is still waiting is a beat, but not yet a line.
		return earlierLines(
			[...stored.filter(({ id }) => id < (session.recent[0]?.id ?? 0)), ...session.recent],
			telling.storylet,
			telling.beats - (telling.choices ? 1 : 0),
			current
		);
	});
	const count = $derived(lines.length);
	let dialog: HTMLDialogElement;
	let pane: HTMLElement;

	coverTheScene();
	onMount(() => {
		// Without storage the newest lines are all that there is.
		lookUp().then(
			(entries) => (stored = entries),
			() => {}
		);
	});
	$effect(() => {
		if (count) pane.scrollTop = pane.scrollHeight;
	});

	async function lookUp(): Promise<JournalEntry[]> {
		const { telling } = session.view;
		if (!telling) return [];
		const [{ storageOf }, { searchJournal }] = await Promise.all([
			import('$lib/runtime/session/browser-storage'),
			import('$lib/storage/journal/journal-search')
		]);

		const { entries } = await searchJournal(storageOf(session).store, {
			storylet: telling.storylet,
			limit: telling.beats
		});
		return entries.reverse();
	}
</script>

<dialog
	bind:this={dialog}
	aria-label={t('Earlier lines')}
	class="m-auto flex h-dvh max-h-none w-full max-w-2xl flex-col bg-night pt-[env(safe-area-inset-top)] text-paper select-text backdrop:bg-night/90"
	{onclose}
	{@attach modal(() => onclose())}
>
	<h2 class="heading px-[16px] pt-4 pb-2">{t('Earlier lines')}</h2>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div
		bind:this={pane}
		class="flex min-h-0 grow flex-col gap-3 overflow-y-auto px-[16px] py-2 text-lg -outline-offset-2"
		role="group"
		aria-label={t('Lines so far')}
		tabindex="0"
	>
		<div class="grow"></div>
		{#each lines as line, index (line.id)}
			{@const { speaker, name } = line}
			<p>
				{#if name !== lines[index - 1]?.name}
					<b class="speaker block" style:color={own(session.data.cast, speaker ?? '')?.colour}>
						{name && t(name)}
					</b>
				{/if}
				<LineText {line} />
			</p>
		{:else}
			<p class="note">{t('Nothing yet. It has only just begun.')}</p>
		{/each}
	</div>
	<div
		class="flex flex-wrap items-center justify-between gap-x-4 border-t border-line px-[16px] pt-2 pb-[max(8px,env(safe-area-inset-bottom))] text-[min(1.0625rem,24px)]"
	>
		<label class="flex min-h-[44px] items-center gap-2.5">
			<input
				type="checkbox"
				class="size-[22px] shrink-0"
				checked={!session.settings.tapToGoOn}
				onchange={({ currentTarget }) => session.updateSettings({ tapToGoOn: !currentTarget.checked })}
			/>
			{t('Lines run by themselves')}
		</label>
		<button type="button" class="btn btn-primary grow px-6" onclick={() => dialog.close()}>
			{tIn('button', 'Back')}
		</button>
	</div>
</dialog>
