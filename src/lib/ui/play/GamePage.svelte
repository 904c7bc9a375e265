<script lang="ts">
	import type { Snippet } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import Safety from '$lib/ui/safety/Safety.svelte';
	import PlayScreen from './PlayScreen.svelte';

	/** A bar to go above the game. */
	const { children }: { children?: Snippet } = $props();
	const session = getSession();
</script>

<!-- The game has the height that the notices leave. If that is too little to play in, the page scrolls. -->
<div class="flex h-dvh flex-col overflow-y-auto pt-[env(safe-area-inset-top)]">
	{@render children?.()}
	<Safety />
	{#key session.carefulOpenings}
		<svelte:boundary onerror={(error) => session.crash(error)}><PlayScreen /></svelte:boundary>
	{/key}
</div>
