<script lang="ts">
	import { on } from 'svelte/events';
	import { arrange } from '$lib/ui/bubbles/arrange';
	import Bubble from '$lib/ui/bubbles/Bubble.svelte';
	import { linesInView } from '$lib/ui/bubbles/lines';
	import LiveScene from '$lib/ui/scene/LiveScene.svelte';
	import { getSession } from '$lib/ui/session';
	import Heard from './Heard.svelte';

	const session = getSession();
	const lines = $derived(linesInView(session.game));
	const speaking = $derived(!session.game.whyNot({ do: 'hurry' }));
	let stage: HTMLElement;

	function rearrange(): void {
		if (stage && lines.length) arrange(stage);
	}

	function hurry(): void {
		if (speaking) void session.send({ do: 'hurry' });
	}

	$effect(() => {
		const observer = new ResizeObserver(rearrange);
		observer.observe(stage);
		const stops = [on(stage, 'scenemoved', rearrange), on(document.fonts, 'loadingdone', rearrange)];
		return () => {
			observer.disconnect();
			for (const stop of stops) stop();
		};
	});

	$effect(() => {
		if (session.settings.textScale) rearrange();
	});
</script>

<div bind:this={stage} class="absolute inset-0 overflow-hidden select-none" data-stage>
	<LiveScene />
	<Heard />
	<button
		type="button"
		class="absolute inset-0 size-full -outline-offset-4 [-webkit-tap-highlight-color:transparent] aria-disabled:cursor-default"
		aria-label="Next line"
		aria-disabled={!speaking}
		aria-keyshortcuts={session.settings.shortcuts ? 'N' : undefined}
		onclick={hurry}
	></button>
	<!-- The announcer reads each line out, and the button above is the keyboard's way to hurry it. -->
	<div aria-hidden="true" onclick={hurry}>
		{#each lines as line (line.actor + line.text)}<Bubble {line} />{/each}
	</div>
</div>
