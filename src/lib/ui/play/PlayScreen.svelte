<script lang="ts">
	import { onMount, untrack, type Component } from 'svelte';
	import { browser } from '$app/environment';
	import { t } from '$lib/language';
	import { isFirstLineShown, removeFirstLine, wasSkipPressed } from '$lib/ui/first-line/hand-over';
	import { install } from '$lib/ui/install/install.svelte';
	import { fromWhen } from '$lib/ui/parts/from-when.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import { applyAppearance } from '$lib/ui/parts/appearance.svelte';
	import Greeting from './Greeting.svelte';
	import Theatre from './Theatre.svelte';

	const session = getSession();
	const playing = $derived(session.status === 'playing');
	const cutscene = $derived(playing && session.view.cutscene);
	/** On the prerendered page, before there was a game to hear it. */
	const skipped = $derived(cutscene && wasSkipPressed());
	let Valley: Component<{ onready: () => void }> | undefined = $state.raw();
	/** A first visit opens on its cutscene, and the valley arrives behind it. Any other game waits for the valley. */
	const open = fromWhen(() => playing && (cutscene ? !skipped : Boolean(Valley)));

	applyAppearance(session);
	onMount(() => install.listen());
	$effect(() => {
		if (skipped) untrack(() => void session.send({ do: 'skip' }));
		if (session.status !== 'opening' && !(cutscene && isFirstLineShown())) removeFirstLine();
	});
	$effect(() => {
		if (!playing) return;
		session.drawing = import('./Valley.svelte').then(async (module) => {
			await module.prepareValley(session.view);
			Valley = module.default;
		});
	});
</script>

<main class="relative min-h-[min(100dvh-52px,460px)] grow overflow-hidden">
	<!-- `browser` keeps the game, and the scene's style sheet with it, out of the prerendered page. -->
	{#if browser && playing && open.current}
		<h1 class="sr-only">{t('Heartwood')}</h1>
		<Theatre {Valley} />
	{:else}
		<!-- This is the prerendered page: it paints before any script has run. -->
		<div
			class="absolute inset-0 flex flex-col items-center justify-center gap-2 bg-radial from-raised to-night to-70% p-4 text-center font-[Georgia,serif]"
		>
			<div class="relative w-full text-ember *:mx-auto">
				{#if session.firstLines[0]}<Greeting line={session.firstLines[0]} />{/if}
				<Icon name="axe" size={56} />
			</div>
			<h1 class="text-[min(3rem,15vw)] leading-none font-bold">{t('Heartwood')}</h1>
			<p class="text-faded italic">{t('A woodcutter, a haunted valley and a talking axe.')}</p>
			<noscript>The game needs JavaScript to be turned on.</noscript>
		</div>
	{/if}
</main>
