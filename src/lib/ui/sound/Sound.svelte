<script lang="ts">
	import { onMount } from 'svelte';
	import type { SceneModel } from '$lib/ui/scene/model';
	import { getSession } from '$lib/ui/session';
	import type { LoopName } from './loops';
	import { Orchestra } from './orchestra';

	const { model }: { model: SceneModel } = $props();

	const WORK: Partial<Record<string, LoopName>> = {
		chop: 'chop',
		mine: 'chop',
		gnaw: 'gnaw',
		build: 'hammer',
		craft: 'hammer'
	};
	const session = getSession();
	const orchestra = new Orchestra();
	const wake = (): void => orchestra.setAwake(!document.hidden);

	$effect(() => orchestra.setVolume(session.settings.volume));
	$effect(() => {
		const work = WORK[model.doing];
		const loops: LoopName[] = work ? [work] : [];
		if (model.fire === 'lit' || model.fire === 'low') loops.push('fire');
		if (model.raining) loops.push('rain');
		orchestra.loop(session.status === 'playing' && !session.paused ? loops : []);
	});

	onMount(() => {
		const stopHearing = session.onEvents((events) => orchestra.hear(events, session.game.ctx.data));
		return () => {
			stopHearing();
			orchestra.close();
		};
	});
</script>

<svelte:document onvisibilitychange={wake} onpointerup={wake} onkeydown={wake} />
