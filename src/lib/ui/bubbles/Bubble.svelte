<script lang="ts">
	import { t } from '$lib/language';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import type { Line } from '$lib/runtime/views/lines';

	const { line }: { line: Line } = $props();
	const VOICES: Record<string, string> = { whisper: 'italic', sing: 'italic', warning: 'font-bold' };
	/** A question that waits for its answer has no duration of its own. */
	const PROMPT_SECONDS = 8;
	let pane: HTMLElement;

	// A line too tall for the sky even in small letters scrolls through its bubble while it is spoken.
	$effect(() => {
		let elapsed = 0;
		const scroller = setInterval(() => {
			elapsed += 0.5;
			const share = (elapsed / (line.duration ?? PROMPT_SECONDS) - 0.25) / 0.55;
			const hidden = pane.scrollHeight - pane.clientHeight;
			if (hidden > 0) pane.scrollTop = share * hidden;
			if (share >= 1) clearInterval(scroller);
		}, 500);
		return () => clearInterval(scroller);
	});
</script>

<div
	data-bubble={line.actor}
	data-offset={line.offset?.join()}
	class="bubble pointer-events-auto invisible absolute w-max max-w-[min(100%-20px,24rem)] rounded-[16px] bg-paper text-[min(1.1875rem,4.2vmax)] text-ink [@media(max-height:750px)]:text-[min(1.0625rem,4.2vmax)] [@media(min-width:1000px)_and_(min-height:751px)]:text-xl shadow-lg shadow-black/35 wide:max-w-[min(100%-20px,28rem)]"
>
	<div
		bind:this={pane}
		tabindex="-1"
		class="h-full overflow-y-auto scroll-smooth outline-none [scrollbar-width:none] motion-reduce:scroll-auto"
	>
		<div data-page class="px-[14px] pt-[7px] pb-[9px]">
			<p data-words class="flex w-fit flex-wrap items-center gap-x-[0.35em] text-[0.9em] leading-tight">
				<span class="size-[0.47em] rotate-45 border border-ink/60" style:background-color={line.colour}
				></span>
				<b class="speaker">{t(line.speaker)}</b>
				{#if line.manner}<i class="text-[0.76em] text-ink/75">{t(line.manner)}</i>{/if}
			</p>
			<p class={['leading-[1.2] text-balance', VOICES[line.voice ?? '']]}>
				<LineText {line} data-words />
			</p>
		</div>
	</div>
</div>

<style>
	.bubble {
		animation: speak 0.16s ease-out;
		transform-origin: var(--tail-x, 50%) 100%;
	}

	.bubble::after {
		content: '';
		display: var(--tail, none);
		position: absolute;
		/* Wider than the bubble, since the tip may lie beyond its side. */
		inset: calc(100% - 1px) -100px auto;
		height: calc(var(--tail-length) + 1px);
		background: inherit;
		pointer-events: none;
		clip-path: polygon(
			calc(var(--tail-x) + 92px) 0,
			calc(var(--tail-x) + 108px) 0,
			calc(var(--tip-x) + 100px) 100%
		);
	}

	@keyframes speak {
		from {
			scale: 0.92;
		}
	}
</style>
