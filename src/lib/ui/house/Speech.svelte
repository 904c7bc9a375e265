<script lang="ts">
	import { shownLine, t } from '$lib/language';
	import { afterLayout } from '$lib/ui/parts/after-layout';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { on } from 'svelte/events';
	import { clamp } from '$lib/kernel/values';
	import type { Line } from '$lib/runtime/views/lines';

	/** `repeated`: it was on screen already, and has only made room for the choices. */
	const { line, repeated }: { line: Line; repeated: boolean } = $props();
	const VOICES: Record<string, string> = { whisper: 'italic', sing: 'italic', warning: 'font-bold' };
	/** The tail keeps this far from the bubble's rounded corners. */
	const CORNER = 26;
	/** Long enough for the speaker to have walked on, and the camera to have moved. */
	const SETTLING_MS = [300, 1000, 1700];
	const words = $derived(shownLine(line).text);

	/** Slides the bubble under whoever is speaking, and points its tail up at them. */
	function follow(bubble: HTMLElement): () => void {
		// In another language it has another width.
		void words;
		bubble.style.marginLeft = '';
		const place = (): void => {
			const mark = bubble.closest('[data-house]')?.querySelector(`[data-actor="${CSS.escape(line.actor)}"]`);
			const [face, row] = [mark?.getBoundingClientRect(), bubble.parentElement?.getBoundingClientRect()];
			const above = face && row && face.right > row.left && face.bottom < row.top;
			bubble.toggleAttribute('data-tailed', Boolean(above));
			if (!above) return void bubble.style.removeProperty('margin-left');
			// The width is rounded, and a margin a hair too wide would wrap the line.
			const [middle, width] = [face.x + face.width / 2 - row.x, bubble.offsetWidth + 1];
			const left = clamp(middle - width / 2, 0, Math.max(0, row.width - width));
			bubble.style.marginLeft = `${left}px`;
			bubble.style.setProperty('--tail-x', `${clamp(middle - left, CORNER, width - CORNER)}px`);
		};
		let cancel = afterLayout(bubble, () => {
			bubble.closest('[role=region]')?.scrollTo(0, 0);
			place();
		});
		const timers = SETTLING_MS.map((delay) => setTimeout(place, delay));
		const stop = on(window, 'resize', () => {
			bubble.style.marginLeft = '';
			cancel();
			cancel = afterLayout(bubble, place);
		});
		return () => {
			timers.forEach(clearTimeout);
			cancel();
			stop();
		};
	}
</script>

<div class="pt-[14px]">
	<div
		data-bubble={line.actor}
		class:appear={!repeated}
		class="relative mx-auto w-fit max-w-[min(100%,36rem)] min-w-24 rounded-[16px] bg-paper px-[16px] pt-[9px] pb-[11px] text-ink"
		{@attach follow}
	>
		<p class="flex flex-wrap items-center gap-x-1.5 leading-tight">
			<span class="size-2 rotate-45 border border-ink/60" style:background-color={line.colour}></span>
			<b class="speaker">{t(line.speaker)}</b>
			{#if line.manner}<i class="text-[0.76em] text-ink/75">{t(line.manner)}</i>{/if}
		</p>
		<p
			class={[
				'text-[min(1.235em,5.6vmax)] leading-[1.22] text-pretty roomy:text-[1.41em] [@media(max-height:700px)]:text-[min(1.06em,5.6vmax)]',
				VOICES[line.voice ?? '']
			]}
		>
			<LineText {line} />
		</p>
	</div>
</div>

<style>
	div:global([data-tailed])::after {
		content: '';
		position: absolute;
		bottom: calc(100% - 1px);
		left: calc(var(--tail-x) - 9px);
		width: 18px;
		height: 15px;
		background: inherit;
		clip-path: polygon(50% 0, 100% 100%, 0 100%);
	}
</style>
