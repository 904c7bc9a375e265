<script lang="ts">
	import { messageOf } from '$lib/storage/database/errors';
	import { isLostPart, lostParts } from '$lib/runtime/offline/lost-parts.svelte';
	import LostPart from './LostPart.svelte';
	import { getSession } from '$lib/runtime/session';
	import { persistence } from './persistence.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';

	/** Some browsers put the question to the player, so it waits until there is a game worth keeping. */
	const ASK_AFTER_MINUTES = 2;
	const WARN_AFTER_MINUTES = 20;

	const session = getSession();
	/** An error outside the rules and the drawing, which need not stop the game. */
	let mishap = $state('');

	const halted = $derived(session.status !== 'playing' && session.status !== 'opening');
	const minutes = $derived(session.status === 'playing' ? session.view.minutesPlayed : 0);
	const worthKeeping = $derived(minutes >= ASK_AFTER_MINUTES);
	const evictable = $derived(
		minutes >= WARN_AFTER_MINUTES && persistence.granted === false && !session.settings.evictionWarned
	);
	const news = $derived(
		Boolean(session.trouble || session.restoredFrom || session.cleared || mishap) ||
			updates.available ||
			evictable
	);

	$effect(() => {
		if (worthKeeping) void persistence.ask();
	});

	$effect(() => {
		if (session.storyReady || halted) updates.start();
	});

	// Clearing the site's data takes the offline copy too.
	$effect(() => {
		if (session.cleared) void updates.look();
	});

	function note(error: unknown): void {
		if (!isLostPart(error)) mishap = messageOf(error);
	}

	function onerror(event: Event): void {
		// Browser extensions, and a resize observer's complaints, arrive here too.
		const ours = event instanceof ErrorEvent && event.error && event.filename.startsWith(location.origin);
		if (ours) note(event.error);
	}
</script>

<svelte:window {onerror} onunhandledrejection={({ reason }) => note(reason)} />

<!-- If either of the fetched parts is lost, the notice of a lost part stands in for it. -->
{#if halted}
	{#await import('./Halted.svelte') then { default: Halted }}<Halted />{/await}
{/if}
{#if lostParts.any || (news && !halted)}
	<aside
		aria-label="About your saved game"
		class="fixed top-[max(0.5rem,env(safe-area-inset-top))] left-1/2 z-50 flex max-h-[70dvh] w-max max-w-[min(26rem,100vw-16px)] -translate-x-1/2 flex-col items-center gap-2 overflow-y-auto"
	>
		{#if lostParts.any}<LostPart />{/if}
		{#if news && !halted}
			{#await import('./Notices.svelte') then { default: Notices }}<Notices {evictable} bind:mishap />{/await}
		{/if}
	</aside>
{/if}
