<script lang="ts">
	import { onDestroy, onMount, tick } from 'svelte';
	import { browser } from '$app/environment';
	import { language } from '$lib/runtime/language/language.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';
	import { markEnglish } from '$lib/ui/translation/mark-english';
	import { showPress } from '$lib/ui/parts/show-press';
	import { isCached } from '$lib/runtime/offline/cached';
	import { keepTextLive } from '$lib/ui/translation/live-text';
	import { announceTranslation } from '$lib/ui/translation/reshaped';
	import { followHistory } from '$lib/ui/parts/back.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import '../app.css';
	import type { LayoutProps } from './$types';

	const { children }: LayoutProps = $props();

	followHistory(({ panel, openAt }) => panel && openPanel(panel, openAt));

	// The script in app.html stops watching for a start that fails.
	onMount(() => void dispatchEvent(new Event('heartwood:started')));
	onMount(() => keepTextLive(document.body, announceTranslation));
	onMount(() => language.onChange(() => void tick().then(announceTranslation)));
	// Before the first text is drawn, which is before anything is mounted.
	if (browser) onDestroy(markEnglish(document.body));
	$effect(() => {
		if (language.toKeep) updates.keepLanguage(language.toKeep);
	});

	// From the cache the book face can be ready before the first text. On a first visit the game needs the network more.
	onMount(() => {
		if (isCached()) document.fonts.load('1em Alegreya').catch(() => {});
	});
</script>

<svelte:document onpointerdown={showPress} />

{@render children()}
