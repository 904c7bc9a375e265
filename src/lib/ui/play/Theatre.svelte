<script lang="ts">
	import { untrack } from 'svelte';
	import { page } from '$app/state';
	import PanelHost from '$lib/ui/panels/PanelHost.svelte';
	import { getSession } from '$lib/ui/session';
	import CutsceneBar from '$lib/ui/story/CutsceneBar.svelte';
	import { announceGame } from './announcements.svelte';
	import Announcer from './Announcer.svelte';
	import Deck from './Deck.svelte';
	import { isShowing, recoverFocus } from './focus';
	import { pressShortcut } from './shortcuts';
	import Stage from './Stage.svelte';

	const session = getSession();
	const cutscene = $derived(Boolean(session.game.fact('in_cutscene')));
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
		void [session.game, page.state.panel];
		if (focusUsed) recoverFocus(lastFocused);
	});
</script>

<svelte:document onfocusin={noteFocus} onkeydown={pressShortcut} />

<div class={['flex h-dvh flex-col pt-[env(safe-area-inset-top)]', !cutscene && 'wide:flex-row']}>
	<div
		class="relative min-h-0 min-w-0 grow wide:ml-[env(safe-area-inset-left)]"
		data-focus-home={cutscene || undefined}
	>
		<Stage />
	</div>
	{#if cutscene}<CutsceneBar />{/if}
	<Deck hidden={cutscene} />
</div>
<PanelHost />
{#if !page.state.panel}<Announcer />{/if}
