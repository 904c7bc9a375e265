<script lang="ts">
	import { untrack, type Component } from 'svelte';
	import { page } from '$app/state';
	import JournalLog from '$lib/ui/controls/JournalLog.svelte';
	import House from '$lib/ui/house/House.svelte';
	import { showPacks } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { isCovered } from '$lib/runtime/session/hold.svelte';
	import { lastInTurn } from '$lib/runtime/session/next-task';
	import { announceGame } from '$lib/ui/parts/announcements.svelte';
	import Announcer from '$lib/ui/parts/Announcer.svelte';
	import Loops from '$lib/ui/scene/Loops.svelte';
	import { recoverFocus } from './focus';
	import { pressShortcut } from './shortcuts';

	/** The valley is missing only for the first moment of a first visit. */
	const { Valley }: { Valley?: Component<{ onready: () => void }> } = $props();
	const session = getSession();
	const lightsDown = $derived(Boolean(session.view.house));
	const audible = $derived(session.settings.sound);
	/** The name of the last control in the valley that had the focus. Its buttons are made anew after each telling. */
	let lastFocused: string | undefined;
	let focusUsed = false;
	/** The screen moves the focus by itself, and a browser would ring it for a player who has only ever touched. */
	let keyed = $state(false);

	announceGame(session);
	// A panel is drawn before the turn that it causes.
	$effect(() => {
		const covered = isCovered();
		void lastInTurn().then(() => session.cover(covered));
	});
	$effect.pre(() => showPacks(session.data));

	function noteFocus({ target }: FocusEvent): void {
		focusUsed = true;
		if (!(target instanceof HTMLElement) || untrack(() => lightsDown)) return;
		const { thing, row } = target.dataset;
		if (thing ?? row) lastFocused = thing ? `[data-thing="${thing}"]` : `[data-row="${row}"]`;
	}

	function refocus(): void {
		if (focusUsed) recoverFocus(lastFocused);
	}

	// Any change in the game may take away the button that had the focus.
	$effect(() => {
		void [session.view, session.settings, page.state.panel];
		refocus();
	});
</script>

<svelte:document
	onfocusin={noteFocus}
	onkeydowncapture={() => (keyed = true)}
	onpointerdown={() => (keyed = false)}
	onkeydown={pressShortcut}
/>

<div class={['contents', !keyed && '[&_button]:outline-none!']}>
	{#if Valley}<Valley onready={refocus} />{/if}
	{#if lightsDown}<House />{/if}
</div>
<Loops covered={Boolean(page.state.panel)} />
<JournalLog />
{#await lastInTurn().then(() => import('$lib/ui/panels/PanelHost.svelte')) then { default: PanelHost }}<PanelHost
	/>{/await}
{#if audible}
	{#await import('$lib/ui/sound/Sound.svelte') then { default: Sound }}<Sound />{/await}
{/if}
{#if !page.state.panel}<Announcer />{/if}
