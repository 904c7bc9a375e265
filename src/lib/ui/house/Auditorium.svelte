<script lang="ts">
	import { onMount } from 'svelte';
	import { own } from '$lib/kernel/values';
	import { currentTelling } from '$lib/speech/views';
	import { linesInView, type Line } from '$lib/ui/bubbles/lines';
	import { getSession } from '$lib/ui/session';
	import WaitingChoices from '$lib/ui/story/WaitingChoices.svelte';
	import ClosingCard from './ClosingCard.svelte';
	import EarlierLines from './EarlierLines.svelte';
	import { EPITAPHS } from './epitaphs';
	import LivePicture from './LivePicture.svelte';
	import Speech from './Speech.svelte';

	/** True while a closing card has taken the place of the title and the way out. */
	let { covered = $bindable() }: { covered: boolean } = $props();

	const session = getSession();
	const telling = $derived(currentTelling(session.game.ctx));
	const choosing = $derived(Boolean(telling?.choices));
	const speaking = $derived(!session.game.whyNot({ do: 'hurry' }));
	const epitaph = $derived(telling?.closing ? own(EPITAPHS, telling.storylet) : undefined);
	/** The last line stays through the pause after it, so that the words never blink. */
	const line: Line | undefined = $derived.by(() => {
		const [now] = linesInView(session.game);
		const last = telling?.closing ? undefined : telling?.prompt;
		return now ?? (last && { ...last, colour: own(session.game.ctx.data.cast, last.actor)?.colour });
	});
	let picture: ReturnType<typeof LivePicture> | undefined = $state();
	let next: HTMLElement | undefined = $state();

	$effect(() => {
		covered = Boolean(epitaph);
	});
	$effect(() => {
		if (!choosing) next?.focus({ preventScroll: true });
	});

	// A page that was closed on the earlier lines was saved with the telling held.
	onMount(() => {
		if (session.paused && !epitaph) session.paused = false;
	});

	function goOn(): void {
		if (!speaking || session.pending || picture?.resists()) return;
		void session.send({ do: 'hurry' });
	}

	function isControl(target: EventTarget | null): boolean {
		return target instanceof Element && Boolean(target.closest('button, input, dialog'));
	}

	function onkeydown(event: KeyboardEvent): void {
		const onward =
			event.key === 'ArrowRight'
				? !(event.target instanceof HTMLInputElement)
				: [' ', 'Enter'].includes(event.key) && !isControl(event.target);
		if (onward && !event.repeat && !document.querySelector('dialog:modal')) goOn();
	}
</script>

<svelte:document {onkeydown} />

<!-- The words have the ground under the picture to themselves, which is why they can never cover a face. -->
<div
	class="absolute inset-0 flex touch-manipulation flex-col [-webkit-tap-highlight-color:transparent] short:wide:flex-row"
	role="presentation"
	onclick={({ target }) => isControl(target) || goOn()}
>
	<div class="relative min-h-0 min-w-0 flex-1">
		<LivePicture bind:this={picture} onpull={goOn} />
	</div>
	<div
		class="flex max-h-[62%] min-h-[min(32%,17rem)] flex-col pb-[max(8px,env(safe-area-inset-bottom))] wide:min-h-[25%] short:wide:max-h-none short:wide:w-[46%] short:wide:pt-[52px] short:wide:pr-[env(safe-area-inset-right)]"
		data-focus-home
	>
		{#if epitaph && telling}
			<ClosingCard title={telling.title} {epitaph} />
		{:else}
			<div
				class="min-h-0 grow overflow-x-hidden overflow-y-auto overscroll-contain px-[12px] outline-none"
				role="region"
				aria-label="Words"
				tabindex="-1"
			>
				{#if line}{#key line.actor + line.text}<Speech {line} />{/key}{/if}
				<div class="mx-auto max-w-xl pt-1"><WaitingChoices /></div>
			</div>
			<div class="mx-auto flex w-full max-w-2xl items-center justify-end gap-2 px-[12px]" hidden={choosing}>
				<p class="text-[min(0.9375rem,20px)] leading-none text-faded italic" aria-hidden="true">
					Tap anywhere
				</p>
				<button
					bind:this={next}
					type="button"
					class="btn btn-quiet keyed relative shrink-0 rounded-full border-transparent! py-0 text-[min(1.0625rem,26px)] text-ember -outline-offset-2 outline-ember!"
					aria-disabled={!speaking}
					aria-keyshortcuts={session.settings.shortcuts ? 'N' : undefined}
					onclick={goOn}
				>
					Next line
					{#key line?.text}<span class="beckon" aria-hidden="true"></span>{/key}
				</button>
			</div>
		{/if}
	</div>
</div>
{#if !epitaph}<EarlierLines current={line?.text} />{/if}

<style>
	.beckon {
		width: 0.6em;
		height: 0.75em;
		background: currentColor;
		clip-path: polygon(0 0, 100% 50%, 0 100%);
		animation: beckon 0.7s 1.5s ease-in-out 8 alternate;
	}
	@keyframes beckon {
		to {
			transform: translateX(5px);
		}
	}
</style>
