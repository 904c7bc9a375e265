<script lang="ts">
	import { onMount } from 'svelte';
	import '../app.css';
	import type { LayoutProps } from './$types';

	const { children }: LayoutProps = $props();

	// The title page does without the book face, which would share a slow line with the scripts. They are here now.
	onMount(() => void document.fonts.load('1em Alegreya').catch(() => {}));
</script>

{@render children()}
