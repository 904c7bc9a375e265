<script lang="ts">
	import { on } from 'svelte/events';
	import type { Frame } from '$lib/art/valley/frame';
	import { shownLine, t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { Line } from '$lib/runtime/views/lines';
	import { arrange, release } from '$lib/ui/bubbles/arrange';
	import Bubble from '$lib/ui/bubbles/Bubble.svelte';
	import { obstacles } from '$lib/ui/parts/obstacles';
	import { afterLayout } from '$lib/ui/parts/after-layout';
	import type { Marks } from '$lib/ui/parts/boxes';
	import { onTextReshaped } from '$lib/ui/translation/reshaped';

	interface Props {
		lines: Line[];
		stage: HTMLElement;
		figures: Marks;
		frame: Frame;
	}

	const { lines, stage, figures, frame }: Props = $props();
	const session = getSession();
	const speaking = $derived(session.view.canHurry);
	const textScale = $derived(session.settings.textScale);
	let reshaped = $state(0);

	function hurry(): void {
		if (speaking) void session.send({ do: 'hurry' });
	}

	/** A tap on anything in the picture that is not a button. */
	function tapped({ target }: MouseEvent): void {
		if (target instanceof Element && !target.closest('button, input, [data-foot]')) hurry();
	}

	function placeBubbles(sky: HTMLElement): (() => void) | undefined {
		void [lines.map(shownLine), figures, frame, textScale, reshaped, [...obstacles]];
		const words = sky.querySelector('[data-page]');
		if (!words) return undefined;
		release(sky);
		return afterLayout(words, () => arrange(sky, figures));
	}

	$effect(() => on(stage, 'click', tapped));
	$effect(() => onTextReshaped(() => reshaped++));
</script>

<button
	type="button"
	class="absolute inset-x-0 top-0 h-[48px] -outline-offset-4 [-webkit-tap-highlight-color:transparent] aria-disabled:cursor-default"
	aria-label={t('Next line')}
	aria-disabled={!speaking}
	aria-keyshortcuts={session.settings.shortcuts ? 'N' : undefined}
	onclick={hurry}
></button>
<!-- The announcer reads each line out, and the button above is the keyboard's way to hurry it. -->
<div
	class="pointer-events-none absolute inset-x-0 top-0 z-2"
	style:height="{frame.horizon}px"
	aria-hidden="true"
	{@attach placeBubbles}
>
	{#each lines as line (line.actor + line.text)}<Bubble {line} />{/each}
</div>
