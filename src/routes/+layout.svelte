<script lang="ts">
	import { onMount } from 'svelte';
	import { showPress } from '$lib/ui/parts/press';
	import { isCached } from '$lib/ui/session/cached';
	import '../app.css';
	import type { LayoutProps } from './$types';

	const { children }: LayoutProps = $props();

	// From the cache the book face can be ready before the first text. On a first visit the line is better left free.
	onMount(() => {
		if (isCached()) document.fonts.load('1em Alegreya').catch(() => {});
	});
</script>

<svelte:document onpointerdown={showPress} />

{@render children()}
