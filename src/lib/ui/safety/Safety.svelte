<script lang="ts">
	import { messageOf } from '$lib/storage/database/errors';
	import { getSession } from '$lib/ui/session';
	import { persistence } from './persistence.svelte';
	import { updates } from './updates.svelte';

	/** Some browsers put the question to the player, so it waits until there is a game worth keeping. */
	const ASK_AFTER_MINUTES = 2;
	const WARN_AFTER_MINUTES = 20;

	const session = getSession();
	/** An error outside the rules and the drawing, which need not stop the game. */
	let mishap = $state('');

	const halted = $derived(session.status !== 'playing' && session.status !== 'opening');
	const minutes = $derived(
		session.status === 'playing' ? Math.floor(session.game.fact('minutes_played')) : 0
	);
	const worthKeeping = $derived(minutes >= ASK_AFTER_MINUTES);
	const evictable = $derived(
		minutes >= WARN_AFTER_MINUTES && persistence.granted === false && !session.settings.evictionWarned
	);
	const news = $derived(
		Boolean(session.trouble || session.restoredFrom || mishap) || updates.available || evictable
	);

	$effect(() => {
		if (worthKeeping) void persistence.ask();
	});

	$effect(() => {
		if (session.storyReady || halted) updates.start();
	});

	function onerror(event: Event): void {
		// Browser extensions, and a resize observer's complaints, arrive here too.
		const ours = event instanceof ErrorEvent && event.error && event.filename.startsWith(location.origin);
		if (ours) mishap = messageOf(event.error);
	}
</script>

<svelte:window {onerror} onunhandledrejection={({ reason }) => (mishap = messageOf(reason))} />

{#snippet lastResort()}
	<p role="alert" class="fixed inset-x-2 top-2 z-50 card bg-bark">
		Part of the game could not be fetched. Check the connection, then
		<button type="button" class="btn" onclick={() => location.reload()}>Reload</button>
	</p>
{/snippet}

{#if halted}
	{#await import('./Halted.svelte') then { default: Halted }}
		<Halted />
	{:catch}
		{@render lastResort()}
	{/await}
{:else if news}
	{#await import('./Notices.svelte') then { default: Notices }}
		<Notices {evictable} bind:mishap />
	{:catch}
		{@render lastResort()}
	{/await}
{/if}
