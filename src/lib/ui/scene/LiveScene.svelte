<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import { prefersReducedMotion } from 'svelte/motion';
	import { getSession } from '$lib/ui/session';
	import { direct, gesturesFor } from './direction';
	import { keepDirection, keptDirection } from './kept-direction';
	import type { SceneModel } from './model';
	import { isOpening, readScene } from './read-scene';
	import Scene from './Scene.svelte';

	const session = getSession();
	let scene: ReturnType<typeof Scene> | undefined = $state();
	let direction = $state.raw(keptDirection(session.game));

	// The game changes every second and the picture seldom: by way of text, an equal model redraws nothing.
	const text = $derived(JSON.stringify(readScene(session.game, direction)));
	const model: SceneModel = $derived(JSON.parse(text));
	const still = $derived(session.settings.reducedMotion || prefersReducedMotion.current);
	const audible = $derived(session.settings.sound);

	$effect(() => {
		if (scene) untrack(() => isOpening(session.game) && scene?.gesture('curtainUp', ''));
	});

	onMount(() =>
		session.onEvents((events) => {
			const before = direction;
			direction = events.reduce(direct, direction);
			if (direction !== before) keepDirection(session.game, direction);
			// The opening's curtain has gone up already, as the page loaded.
			if (
				isOpening(session.game) &&
				events.some((event) => event.type === 'cue' && event.animation === 'curtain')
			)
				return;
			for (const event of events)
				for (const [gesture, actor] of gesturesFor(event, model.performing)) scene?.gesture(gesture, actor);
		})
	);
</script>

<!-- Until the stored game is open there is no knowing where the woodcutter is. -->
{#if session.status !== 'opening'}
	<Scene bind:this={scene} {model} {still} />
	{#if audible}
		{#await import('$lib/ui/sound/Sound.svelte') then { default: Sound }}<Sound {model} />{/await}
	{/if}
{/if}
