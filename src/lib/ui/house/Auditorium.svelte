<script lang="ts">
	import { own } from '$lib/kernel/values';
	import { shownLine, t } from '$lib/language';
	import type { Line } from '$lib/runtime/views/lines';
	import { fadeFirstLine, isFirstLineShown } from '$lib/ui/first-line/hand-over';
	import LineImage from '$lib/ui/story/LineImage.svelte';
	import { getSession } from '$lib/runtime/session';
	import WaitingChoices from '$lib/ui/story/WaitingChoices.svelte';
	import { afterLayout } from '$lib/ui/parts/after-layout';
	import { onTextReshaped } from '$lib/ui/translation/reshaped';
	import ClosingCard from './ClosingCard.svelte';
	import EarlierLines from './EarlierLines.svelte';
	import { fitWords } from './fit-words';
	import LivePicture from './LivePicture.svelte';
	import Speech from './Speech.svelte';

	/** True while a closing card has taken the place of the title and the way out. */
	let { covered = $bindable() }: { covered: boolean } = $props();

	/** Less than this out of sight is only the edge of the bubble. */
	const UNREAD_PIXELS = 20;
	const session = getSession();
	const { telling, lines, canHurry: speaking } = $derived(session.view);
	const choosing = $derived(Boolean(telling?.choices));
	const epitaph = $derived(telling?.closing ? telling.epitaph : undefined);
	/** The last line stays through the pause after it, so that the words never blink. */
	const line: Line | undefined = $derived.by(() => {
		const [now] = lines;
		if (now || !telling?.prompt || telling.closing) return now;
		const { prompt, storylet } = telling;
		return { ...prompt, storylet, colour: own(session.data.cast, prompt.actor)?.colour };
	});
	let picture: ReturnType<typeof LivePicture> | undefined = $state();
	let words: HTMLElement | undefined = $state();
	let next: HTMLElement | undefined = $state();

	$effect(() => {
		covered = Boolean(epitaph);
	});
	$effect(() => {
		if (line) fadeFirstLine();
	});
	$effect(() => {
		if (!choosing) next?.focus({ preventScroll: true });
	});

	const wording = $derived.by(() => {
		const options = telling?.choices?.map((choice) => shownLine(choice).text);
		return [line && shownLine(line).text, options, session.settings.textScale].join();
	});
	const fit = (): void => words && fitWords(words);
	$effect(() => (wording && words ? afterLayout(words, fit) : undefined));
	$effect(() => onTextReshaped(fit));

	/** A line too long for its place is read to its end before a tap takes it away. */
	function showTheRest(): boolean {
		if (!words || words.scrollHeight - words.clientHeight - words.scrollTop < UNREAD_PIXELS) return false;
		words.scrollBy(0, words.clientHeight * 0.8);
		return true;
	}

	function goOn(): void {
		if (showTheRest() || !speaking || session.pending || picture?.resists()) return;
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
<svelte:window onresize={fit} />

<!-- The words have their own area beside or under the picture, so they never cover a face. -->
<div
	class="absolute inset-0 flex touch-manipulation flex-col [-webkit-tap-highlight-color:transparent] short:wide:flex-row"
	role="presentation"
	onclick={({ target }) => isControl(target) || goOn()}
>
	<div class="flex min-h-0 min-w-0 flex-1 flex-col wide:flex-row-reverse">
		<LineImage class="m-[12px] mt-[60px] flex-[0_0_38%]" />
		<div class="relative min-h-0 min-w-0 flex-1">
			<LivePicture bind:this={picture} onpull={goOn} />
		</div>
	</div>
	<div
		class="flex max-h-[62%] min-h-[min(32%,17rem)] flex-col pb-[max(8px,env(safe-area-inset-bottom))] wide:min-h-[25%] short:wide:max-h-none short:wide:w-[42%] short:wide:pt-[52px] short:wide:pr-[env(safe-area-inset-right)]"
		data-focus-home
	>
		{#if epitaph && telling}
			<ClosingCard title={telling.title} {epitaph} />
		{:else}
			<!-- With large text it scrolls, so the keys must be able to reach it. -->
			<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
			<div
				bind:this={words}
				class="words min-h-0 grow overflow-x-hidden overflow-y-auto overscroll-contain px-[12px] -outline-offset-2 short:wide:[align-content:safe_center]"
				role="region"
				aria-label={t('Words')}
				tabindex="0"
			>
				<div class={[choosing && 'mx-auto max-w-xl']}>
					{#if line}{#key line.actor + line.text + choosing}<Speech
								{line}
								repeated={choosing || isFirstLineShown()}
							/>{/key}{/if}
				</div>
				<div class="mx-auto max-w-xl pt-1"><WaitingChoices /></div>
			</div>
			<div class="mx-auto flex w-full max-w-2xl items-center justify-end gap-2 px-[12px]" hidden={choosing}>
				<p
					class="text-[min(0.9375rem,17px)] leading-none text-faded italic"
					aria-hidden="true"
					hidden={!line}
				>
					<span class="pointer-fine:hidden">{t('Tap anywhere')}</span><span
						class="hidden pointer-fine:inline"
					>
						{t('Click anywhere, or press Space')}
					</span>
				</p>
				<button
					bind:this={next}
					type="button"
					class="btn btn-quiet shrink-0 rounded-full border-transparent! py-0 text-[min(1.0625rem,26px)] text-ember -outline-offset-2 outline-ember!"
					aria-disabled={!speaking}
					aria-keyshortcuts={session.settings.shortcuts ? 'N' : undefined}
					onclick={goOn}
				>
					{t('Next line')}
					{#key line?.text}<span class="beckon rtl:-scale-x-100" aria-hidden="true"></span>{/key}
				</button>
			</div>
		{/if}
	</div>
</div>
{#if !epitaph}<EarlierLines current={line?.text} />{/if}

<style>
	.words {
		--em: 1rem;
		--spacing: calc(var(--em) / 4);
		font-size: calc(var(--em) * 1.0625);
	}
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
