<script lang="ts">
	import { on } from 'svelte/events';
	import { arrange } from '$lib/ui/bubbles/arrange';
	import Bubble from '$lib/ui/bubbles/Bubble.svelte';
	import type { Line } from '$lib/runtime/views/lines';
	import { getSession } from '$lib/runtime/session';
	import { onTextReshaped } from '$lib/ui/translation/reshaped';

	/** `marked` is the id of what the hint points to, which a bubble must not cover. */
	const { lines, stage, marked }: { lines: Line[]; stage: HTMLElement; marked?: string } = $props();
	const session = getSession();
	const speaking = $derived(session.view.canHurry);

	function rearrange(): void {
		if (lines.length) arrange(stage);
	}

	function hurry(): void {
		if (speaking) void session.send({ do: 'hurry' });
	}

	/** A tap on anything in the picture that is not a button. */
	function tapped({ target }: MouseEvent): void {
		if (target instanceof Element && !target.closest('button, input, section, [data-foot]')) hurry();
	}

	$effect(() => {
		const observer = new ResizeObserver(rearrange);
		observer.observe(stage);
		const stops = [on(stage, 'scenemoved', rearrange), on(stage, 'click', tapped), onTextReshaped(rearrange)];
		return () => {
			observer.disconnect();
			for (const stop of stops) stop();
		};
	});

	$effect(() => {
		void [session.settings.textScale, marked];
		rearrange();
	});
</script>

<button
	type="button"
	class="absolute inset-x-0 top-0 h-[48px] -outline-offset-4 [-webkit-tap-highlight-color:transparent] aria-disabled:cursor-default"
	aria-label="Next line"
	aria-disabled={!speaking}
	aria-keyshortcuts={session.settings.shortcuts ? 'N' : undefined}
	onclick={hurry}
></button>
<!-- The announcer reads each line out, and the button above is the keyboard's way to hurry it. -->
<div aria-hidden="true">
	{#each lines as line (line.actor + line.text)}<Bubble {line} />{/each}
</div>
