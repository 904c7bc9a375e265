<script lang="ts">
	import { t } from '$lib/language';
	import type { Choice } from '$lib/speech/director/state';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';
	import { readRefusal } from '$lib/runtime/views/panels/refusal';

	const { choices }: { choices: Choice[] } = $props();
	const session = getSession();
	const id = $props.id();
	let name = $state('');
	let refusal: string | undefined = $state();

	function choose(index: number, text = ''): void {
		if (!session.pending) void session.send({ do: 'choose', index, text });
	}

	/** `choose` takes a blank name, as scripts rely on. A player has the other answers for giving none. */
	function giveName(event: SubmitEvent, index: number): void {
		event.preventDefault();
		refusal = session.read(readRefusal, { do: 'rename', name });
		if (refusal) (event.target as HTMLFormElement).querySelector('input')?.focus();
		else choose(index, name);
	}
</script>

<!-- The group takes the focus, not its first button, so that one more press of Enter chooses nothing. -->
<div
	role="group"
	aria-label={t('Choices')}
	data-borrows-focus
	tabindex="-1"
	class="appear flex w-full flex-col gap-1.5 p-1 outline-none"
	{@attach guardTaps('high')}
	{@attach (group) => group.focus()}
>
	{#each choices as { input, ...line }, index (index)}
		{#if input}
			<form class="flex flex-wrap gap-1.5" onsubmit={(event) => giveName(event, index)}>
				<input
					class="field flex-[2_1_8rem]"
					aria-label={t('Your name')}
					placeholder={t('Your name')}
					autocomplete="nickname"
					autocapitalize="words"
					enterkeyhint="done"
					maxlength={session.data.speech.maxNameLength}
					aria-invalid={Boolean(refusal)}
					aria-describedby={refusal && id}
					data-takes-letters
					oninput={() => (refusal = undefined)}
					bind:value={name}
				/>
				<button class="btn btn-primary flex-auto"><LineText {line} /></button>
				{#if refusal}<p {id} role="alert" class="w-full rounded-lg bg-night px-3 text-danger">
						{t(refusal)}
					</p>{/if}
			</form>
		{:else}
			<button
				type="button"
				class="btn keyed relative justify-start gap-2.5 border-ember/50 pr-5 text-start"
				aria-keyshortcuts={session.settings.shortcuts && index < 9 ? String(index + 1) : undefined}
				onclick={() => choose(index)}
			>
				<span class="size-1.5 shrink-0 rotate-45 bg-ember"></span>
				<span class="min-w-0 grow"><LineText {line} /></span>
			</button>
		{/if}
	{/each}
</div>
