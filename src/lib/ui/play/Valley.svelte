<script lang="ts" module>
	export { prepareValley } from '$lib/ui/scene/prepare';
</script>

<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import { prefersReducedMotion } from 'svelte/motion';
	import { page } from '$app/state';
	import ButtonRow from '$lib/ui/controls/ButtonRow.svelte';
	import HintLine from '$lib/ui/controls/HintLine.svelte';
	import StatusBar from '$lib/ui/controls/StatusBar.svelte';
	import SmallTalk from '$lib/ui/controls/SmallTalk.svelte';
	import LineImage from '$lib/ui/story/LineImage.svelte';
	import { block, fixtures, viewHeight, viewWidth } from '$lib/art/valley/blocking';
	import { frameOf, marksOf } from '$lib/art/valley/frame';
	import { keepingUnchanged } from '$lib/ui/parts/unchanged';
	import { gesturesFor } from '$lib/ui/scene/gestures';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import Scene from '$lib/ui/scene/Scene.svelte';
	import { getSession } from '$lib/runtime/session';
	import Answers from '$lib/ui/touch/Answers.svelte';
	import Duel from '$lib/ui/touch/Duel.svelte';
	import { CAPTION_STRIP } from '$lib/ui/touch/figure-buttons';
	import Things from '$lib/ui/touch/Things.svelte';
	import Heard from './Heard.svelte';
	import OwnDay from './OwnDay.svelte';
	import Speech from './Speech.svelte';

	/** Runs once the picture has been measured, and its things are there to be touched. */
	const { onready }: { onready: () => void } = $props();
	const session = getSession();
	let scene: ReturnType<typeof Scene> | undefined = $state();
	let stage: HTMLElement | undefined = $state();
	/** In pixels: the picture, all that lies below the figures' feet, and the part of that where things stand. */
	const size = $state({ width: 0, height: 0, foot: 0, foreground: 0 });

	const model = $derived(session.view.valley.scene);
	/** Under a telling the picture stays mounted, out of sight and still, so that it need not be drawn again. */
	const covered = $derived(Boolean(session.view.house));
	const figures = $derived(block(model, lazyArt));
	const frame = $derived.by(
		keepingUnchanged(() =>
			frameOf(
				size.width,
				size.height - size.foot,
				size.foreground + CAPTION_STRIP,
				viewWidth(model, figures),
				viewHeight(model)
			)
		)
	);
	const marks = $derived.by(keepingUnchanged(() => marksOf(figures, frame)));
	/** As scene.css has it. */
	const tallSky = $derived(size.width / size.height <= 3 / 5);
	const scenery = $derived.by(
		keepingUnchanged(() => marksOf(fixtures(model, tallSky, frame.horizon / frame.unit), frame))
	);
	const choosing = $derived(!covered && Boolean(session.view.telling?.choices));
	/** An open panel has the line at its foot. */
	const lines = $derived(page.state.panel ? [] : session.view.lines);
	const still = $derived(covered || session.settings.reducedMotion || prefersReducedMotion.current);

	$effect(() => {
		if (scene && !covered) untrack(onready);
	});

	onMount(() =>
		session.onEvents((events) => {
			for (const [gesture, actor] of events.flatMap(gesturesFor)) scene?.gesture(gesture, actor);
		})
	);
</script>

<div class={['absolute inset-0 flex flex-col select-none', covered && 'invisible']}>
	<StatusBar />
	<div
		bind:this={stage}
		bind:clientWidth={size.width}
		bind:clientHeight={size.height}
		class="relative min-h-0 grow overflow-clip wide:mr-[env(safe-area-inset-right)] wide:ml-[env(safe-area-inset-left)]"
		data-stage
	>
		{#if stage && size.foot && size.height}
			<Scene bind:this={scene} {model} {figures} {frame} {still} />
			<div
				class="absolute inset-x-0 bottom-0 bg-linear-to-t from-night from-60% to-transparent"
				style:height="{size.foot - frame.foreground + 24}px"
			></div>
		{/if}
		{#if stage && size.foot && size.height && !covered}
			<Duel {marks} room={frame.width} />
			<Things
				figures={marks}
				{scenery}
				{choosing}
				{frame}
				ongesture={(gesture, actor) => scene?.gesture(gesture, actor)}
			/>
			<LineImage
				class="absolute inset-x-[12px] top-[14px] h-[30%] wide:left-auto wide:h-[42%] wide:w-[30%]"
			/>
			<Heard />
			<OwnDay />
			<Speech {lines} {stage} figures={marks} {frame} />
			<Answers speaking={lines.length > 0} horizon={frame.horizon} />
		{/if}
		<div
			bind:clientHeight={size.foot}
			class="pointer-events-none absolute inset-x-0 bottom-0 grid grid-cols-1 pb-[env(safe-area-inset-bottom)] wide:grid-cols-[1fr_min(40%,22rem)] roomy:grid-cols-[min(22rem,28%)_1fr_min(22rem,28%)]"
			style:padding-top="{CAPTION_STRIP}px"
			data-foot
		>
			<div
				bind:clientHeight={size.foreground}
				class="col-span-full row-start-1 h-[clamp(104px,17.5dvh,200px)] wide:h-[clamp(58px,14dvh,132px)]"
			></div>
			<div
				class={[
					'col-start-1 row-start-2 self-center roomy:col-start-2',
					choosing && 'invisible wide:visible'
				]}
			>
				<HintLine />
			</div>
			{#if choosing}
				<div class="col-span-full row-start-1 row-end-3 self-end wide:row-end-2"><SmallTalk /></div>
			{/if}
			<div class="pointer-events-auto col-end-[-1] row-start-3 self-center px-[6px] wide:row-start-2">
				<ButtonRow />
			</div>
		</div>
	</div>
</div>
