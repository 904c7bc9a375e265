<script lang="ts">
	import { untrack } from 'svelte';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { parseLocalTime } from '$lib/kernel/calendar/dates';
	import { PACK } from '../rehearsal/rehearsal.svelte';
	import { getStudio } from '../studio.svelte';
	import { isFrom, type FromStage, type ToStage } from './messages';
	import { cuesUpTo } from './script';

	/** With less room than a small phone's screen, the stage is drawn smaller and not squeezed. */
	const LEAST = { width: 340, height: 600 };

	const { sound }: { sound: boolean } = $props();
	const studio = getStudio();
	const { rehearsal } = studio;
	let frame: HTMLIFrameElement | undefined = $state();
	let loads = $state(0);
	let replays = $state(0);
	/** The stage is already playing what the next script would call for. */
	let ahead = false;
	let width = $state(0);
	let height = $state(0);
	const scale = $derived(Math.min(1, width / LEAST.width, height / LEAST.height) || 1);
	// By way of text, so that the same cues given again do not start it over.
	const directions = $derived.by(() => {
		const { take, line, facts, seed, now } = rehearsal;
		return JSON.stringify({ ...cuesUpTo(take, line), facts, seed, now: parseLocalTime(now) });
	});

	export function replay(): void {
		replays++;
	}

	const post = (message: ToStage): void => frame?.contentWindow?.postMessage(message, location.origin);

	function onmessage(event: MessageEvent<FromStage>): void {
		if (!isFrom(frame?.contentWindow, event)) return;
		const { data } = event;
		if ('ready' in data) loads++;
		else if ('events' in data) studio.heard.note(data.events, rehearsal.library);
		else if (String(data.options) === String(rehearsal.take.choices.map(({ text }) => text))) {
			ahead = true;
			rehearsal.choose(data.chose);
		}
	}

	// Behind another tab it is not heard.
	$effect(() => {
		if (loads) post({ settings: { ...studio.settings, sound: sound && height > 0 } });
	});

	const seen = $derived(height > 0);
	$effect(() => {
		const { library, world } = rehearsal;
		const script = {
			...JSON.parse(directions),
			files: library.files,
			pack: world && { name: PACK, data: world }
		};
		void replays;
		if (loads && seen && !ahead) untrack(() => post({ script }));
		ahead = false;
	});
</script>

<svelte:window {onmessage} />

<!-- A window of its own gives the game's screen its own size, keys and focus. -->
<div
	class="relative min-h-48 flex-1 overflow-hidden bg-night"
	bind:clientWidth={width}
	bind:clientHeight={height}
>
	<iframe
		bind:this={frame}
		title="Stage"
		src={pageAddress('studio/stage/')}
		allow="autoplay"
		class="absolute max-w-none origin-top-left"
		style:width="{100 / scale}%"
		style:height="{100 / scale}%"
		style:transform="scale({scale})"
	></iframe>
</div>
{#if rehearsal.take.fault}<p class="px-3 text-sm text-danger">{rehearsal.take.fault}</p>{/if}
