<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { getSession } from '$lib/ui/session';
	import { earlierLines } from './earlier';
	import { holdTheTelling } from './hold.svelte';

	const { current, onclose }: { current?: string; onclose: () => void } = $props();
	const session = getSession();
	const lines = $derived.by(() => {
		const { floor } = session.game.ctx.speech;
		if (!floor) return [];
		// A choice that is still waiting is a beat, but not yet a line.
		return earlierLines(
			session.recent,
			floor.progress.storylet,
			floor.progress.beats - (floor.choices ? 1 : 0),
			current
		);
	});
	let dialog: HTMLDialogElement;
	let pane: HTMLElement;

	holdTheTelling(session);
	$effect(() => {
		dialog.showModal();
		pane.scrollTop = pane.scrollHeight;
	});
</script>

<dialog
	bind:this={dialog}
	aria-label="Earlier lines"
	class="m-auto flex h-dvh max-h-none w-full max-w-2xl flex-col bg-night pt-[env(safe-area-inset-top)] text-paper select-text backdrop:bg-night/90"
	{onclose}
>
	<h2 class="heading px-[16px] pt-4 pb-2">Earlier lines</h2>
	<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
	<div
		bind:this={pane}
		class="flex min-h-0 grow flex-col gap-3 overflow-y-auto px-[16px] py-2 text-lg -outline-offset-2"
		role="group"
		aria-label="Lines so far"
		tabindex="0"
	>
		<div class="grow"></div>
		{#each lines as { id, speaker, name, text }, index (id)}
			<p>
				{#if name !== lines[index - 1]?.name}
					<b class="speaker block" style:color={own(session.game.ctx.data.cast, speaker ?? '')?.colour}>
						{name}
					</b>
				{/if}
				{text}
			</p>
		{:else}
			<p class="note">Nothing yet. It has only just begun.</p>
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
			Lines run by themselves
		</label>
		<button type="button" class="btn btn-primary grow px-6" onclick={() => dialog.close()}>Back</button>
	</div>
</dialog>
