<script lang="ts">
	import { onMount } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import type { LoopName } from './loops';
	import { Orchestra } from './orchestra';

	const WORK: Partial<Record<string, LoopName>> = {
		chop: 'chop',
		mine: 'chop',
		gnaw: 'gnaw',
		build: 'hammer',
		craft: 'hammer'
	};
	const session = getSession();
	const { ambience, paused } = $derived(session.view);
	const orchestra = assemble();
	const wake = (): void => orchestra?.setAwake(!document.hidden);

	$effect(() => orchestra?.setVolume(session.settings.volume));
	$effect(() => {
		const work = WORK[ambience.work];
		const loops: LoopName[] = work ? [work] : [];
		if (ambience.fire) loops.push('fire');
		if (ambience.rain) loops.push('rain');
		orchestra?.loop(session.status === 'playing' && !paused ? loops : []);
	});

	/** A device with no sound to give plays in silence. */
	function assemble(): Orchestra | undefined {
		try {
			return new Orchestra();
		} catch {
			return undefined;
		}
	}

	onMount(() => {
		const stopHearing = session.onEvents((events) => orchestra?.hear(events, session.data));
		return () => {
			stopHearing();
			orchestra?.close();
		};
	});
</script>

<svelte:document onvisibilitychange={wake} onpointerup={wake} onkeydown={wake} />
