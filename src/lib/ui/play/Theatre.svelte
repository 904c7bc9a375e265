<script lang="ts">
	import { untrack, type Component } from 'svelte';
	import { page } from '$app/state';
	import { fromWhen } from '$lib/ui/parts/from-when.svelte';
	import { getSession } from '$lib/ui/session';
	import CutsceneBar from '$lib/ui/story/CutsceneBar.svelte';
	import { announceGame } from './announcements.svelte';
	import Announcer from './Announcer.svelte';
	import { isShowing, recoverFocus } from './focus';
	import { pressShortcut } from './shortcuts';

	/** The controls is missing only for the first moment of a first visit. */
	const { Controls }: { Controls?: Component<{ hidden: boolean }> } = $props();
	const session = getSession();
	const cutscene = $derived(session.game.fact('in_cutscene'));
	/** The controls are made when they are first seen, and then kept through cutscenes with their seats and focus. */
	const controlsMade = fromWhen(() => !cutscene);
	/** The last control that had the focus outside a cutscene, a panel or a list of choices. */
	let lastFocused: Element | null = null;
	let focusUsed = false;

	announceGame(session);

	function noteFocus({ target }: FocusEvent): void {
		focusUsed = true;
		if (
			!untrack(() => cutscene) &&
			target instanceof Element &&
			!target.closest('dialog, [data-borrows-focus]')
		)
			lastFocused = target;
	}

	$effect(() => {
		if (!cutscene && isShowing(lastFocused)) lastFocused.focus();
	});

	// Any change in the game may take away the button that had the focus.
	$effect(() => {
		void [session.game, page.state.panel, Controls];
		if (focusUsed) recoverFocus(lastFocused);
	});
</script>

<svelte:document onfocusin={noteFocus} onkeydown={pressShortcut} />

<div class={['flex h-dvh flex-col pt-[env(safe-area-inset-top)]', !cutscene && 'wide:flex-row']}>
	<div
		class="relative min-h-0 min-w-0 grow wide:ml-[env(safe-area-inset-left)]"
		data-focus-home={cutscene || undefined}
	>
		<!-- The picture is the slowest thing to make, and the controls need not wait for it. -->
		{#await import('./SceneWithSpeech.svelte') then { default: SceneWithSpeech }}<SceneWithSpeech />{/await}
	</div>
	{#if cutscene}<CutsceneBar interrupting={controlsMade.current} />{/if}
	{#if Controls && controlsMade.current}<Controls hidden={cutscene} />{/if}
</div>
{#await import('$lib/ui/panels/PanelHost.svelte') then { default: PanelHost }}<PanelHost />{/await}
{#if !page.state.panel}<Announcer />{/if}
