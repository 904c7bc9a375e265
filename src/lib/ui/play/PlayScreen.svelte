<script lang="ts">
	import { onMount } from 'svelte';
	import { install } from '$lib/ui/install/install.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/ui/session';
	import { applyAppearance } from './appearance.svelte';
	import Theatre from './Theatre.svelte';

	const session = getSession();
	applyAppearance(session);
	onMount(() => install.listen());
</script>

<main class="overflow-hidden">
	{#if session.status === 'playing'}
		<h1 class="sr-only">Heartwood</h1>
		<Theatre />
	{:else}
		<!-- This is the prerendered page: it paints before any script has run. -->
		<div
			class="flex h-dvh flex-col items-center justify-center gap-2 bg-radial from-raised to-night to-70% p-4 text-center font-[Georgia,serif]"
		>
			<span class="text-ember"><Icon name="axe" size={56} /></span>
			<h1 class="text-[min(3rem,15vw)] leading-none font-bold">Heartwood</h1>
			<p class="text-faded italic">A woodcutter, a haunted valley and a talking axe.</p>
			<noscript>The game needs JavaScript to be turned on.</noscript>
		</div>
	{/if}
</main>
