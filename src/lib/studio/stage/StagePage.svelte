<script lang="ts">
	import { onMount } from 'svelte';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { page } from '$app/state';
	import { applyAppearance } from '$lib/ui/parts/appearance.svelte';
	import type { PanelName } from '$lib/runtime/actions/panel-name';
	import { closePanel } from '$lib/ui/parts/panel';
	import Theatre from '$lib/ui/play/Theatre.svelte';
	import Valley from '$lib/ui/play/Valley.svelte';
	import { setSession } from '$lib/runtime/session/context.svelte';
	import { isFrom, type FromStage, type ToStage } from './messages';
	import { StageSession } from './stage-session.svelte';

	/** These read or change what the player has stored. */
	const SHUT: (PanelName | undefined)[] = ['settings', 'journal', 'book'];

	const tell = (message: FromStage): void => parent.postMessage(message, location.origin);
	const session = new StageSession(tell);

	setSession(session);
	applyAppearance(session);

	function onmessage(event: MessageEvent<ToStage>): void {
		if (!isFrom(parent, event)) return;
		if ('settings' in event.data) return void session.updateSettings(event.data.settings);
		closePanel();
		session.perform(event.data.script);
	}

	// The game moves the focus to each choice, which must not take it from a writer in mid-word.
	const { focus } = HTMLElement.prototype;
	HTMLElement.prototype.focus = function (options) {
		if (document.hasFocus()) focus.call(this, options);
	};

	onMount(() => {
		if (parent === window) location.replace(pageAddress('studio/'));
		else tell({ ready: true });
	});
</script>

<svelte:window {onmessage} />

<main aria-label="Stage" class="relative h-dvh overflow-hidden">
	<h1 class="sr-only">The stage</h1>
	{#if session.status === 'crashed'}
		<p role="alert" class="p-6 text-danger">The rehearsal stopped: {session.cause}</p>
	{:else if SHUT.includes(page.state.panel)}
		<div class="grid h-full place-content-center gap-4 p-6 text-center">
			<p>A rehearsal keeps no journal, book or settings. Your own are in your game.</p>
			<button type="button" class="btn" onclick={closePanel}>Back to the stage</button>
		</div>
	{:else if session.status === 'playing'}
		<svelte:boundary onerror={(error) => session.crash(error)}><Theatre {Valley} /></svelte:boundary>
	{/if}
</main>
