<script lang="ts">
	import { untrack } from 'svelte';
	import { t } from '$lib/language';
	import type { FileKeeper } from '$lib/runtime/files/file-keeper.svelte';
	import { isSeparateApp, thisDevice } from '$lib/ui/install/device';
	import { messageOf } from '$lib/storage/database/errors';
	import { isScratchGame } from '$lib/storage/database/name';
	import { isLostPart, lostParts } from '$lib/runtime/offline/lost-parts.svelte';
	import LostPart from './LostPart.svelte';
	import { getSession } from '$lib/runtime/session';
	import { persistence } from './persistence.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';

	/** Firefox asks the player before it grants persistent storage, so the request waits until there is a game to keep. */
	const ASK_AFTER_MINUTES = 2;
	/** The advice comes as the first visit closes, or by this time. */
	const ADVISE_BY_MINUTES = 20;

	const session = getSession();
	/** An error outside the rules and the drawing, which need not stop the game. */
	let pageError = $state('');

	let keeper: FileKeeper | undefined = $state.raw();
	/** On an iPhone or a Mac, the player's real game may be in the other of the browser and the installed app. */
	let otherGame: 'in the app' | 'in the browser' | undefined = $state();

	const halted = $derived(session.status !== 'playing' && session.status !== 'opening');
	// A scratch game is thrown away, so nothing is said about keeping it.
	const playing = $derived(session.status === 'playing' && !isScratchGame());
	const minutes = $derived(playing ? session.view.minutesPlayed : 0);
	const worthKeeping = $derived(minutes >= ASK_AFTER_MINUTES);
	const keepsFile = $derived(playing && session.storyReady && session.settings.keepsFile);
	const advising = $derived(
		playing &&
			!session.settings.evictionWarned &&
			(session.view.visitComplete || minutes >= ADVISE_BY_MINUTES)
	);
	const news = $derived(
		Boolean(session.trouble || session.unsaved || session.restoredFrom || session.cleared || pageError) ||
			updates.available ||
			Boolean(keeper?.asking || (otherGame && !session.view.opening)) ||
			advising
	);

	$effect(() => {
		if (worthKeeping) void persistence.ask();
	});

	// After the story, so that it adds nothing to the wait for the day's greeting.
	$effect(() => {
		if (!keepsFile) return;
		const following = import('$lib/runtime/files/file-keeper.svelte').then(({ fileKeeperOf }) =>
			(keeper = fileKeeperOf(session)).follow()
		);
		return () => void following.then((stop) => stop());
	});

	$effect(() => {
		if (!playing) return;
		untrack(() => {
			if (session.settings.copiedToApp) otherGame = 'in the app';
			else if (session.view.opening && isSeparateApp(thisDevice())) otherGame = 'in the browser';
		});
	});

	$effect(() => {
		if (session.storyReady || halted) updates.start();
	});

	// Clearing the site's data takes the offline copy too.
	$effect(() => {
		if (session.cleared) void updates.look();
	});

	function note(error: unknown): void {
		if (!isLostPart(error)) pageError = messageOf(error);
	}

	function onerror(event: Event): void {
		// Browser extensions, and a resize observer's complaints, arrive here too.
		const ours = event instanceof ErrorEvent && event.error && event.filename.startsWith(location.origin);
		if (ours) note(event.error);
	}
</script>

<svelte:window {onerror} onunhandledrejection={({ reason }) => note(reason)} />

<!-- If one of these imports fails, the notice of a lost part is shown instead. -->
{#if halted}
	{#await import('./Halted.svelte') then { default: Halted }}<Halted />{/await}
{/if}
{#if lostParts.any || (news && !halted)}
	<aside
		aria-label={t('About your saved game')}
		class="relative z-10 flex shrink-0 flex-wrap justify-center gap-x-2 text-[min(0.9375rem,5.6vmin)] [&>.btn]:my-[2px] [&>.btn]:py-0"
	>
		{#if lostParts.any}<LostPart />{/if}
		{#if news && !halted}
			{#await import('./Notices.svelte') then { default: Notices }}<Notices
					{advising}
					{keeper}
					bind:otherGame
					bind:pageError
				/>{/await}
		{/if}
	</aside>
{/if}
{#if playing && session.view.opening}
	<div class="relative">
		{#await import('./PlayedBefore.svelte') then { default: PlayedBefore }}
			<PlayedBefore onarrived={() => (otherGame = undefined)} />
		{/await}
	</div>
{/if}
