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
	const orchestra = assemble();
	const wake = (): void => orchestra?.setAwake(!document.hidden);

	$effect(() => orchestra?.setVolume(session.settings.volume));
	$effect(() => {
		const { game } = session;
		const work = game.ctx.clock.holds.length ? undefined : WORK[game.fact('doing')];
		const loops: LoopName[] = work ? [work] : [];
		if (game.fact('fire_lit')) loops.push('fire');
		if (game.fact('raining')) loops.push('rain');
		orchestra?.loop(session.status === 'playing' && !session.paused ? loops : []);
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
		const stopHearing = session.onEvents((events) => orchestra?.hear(events, session.game.ctx.data));
		return () => {
			stopHearing();
			orchestra?.close();
		};
	});
</script>

<svelte:document onvisibilitychange={wake} onpointerup={wake} onkeydown={wake} />
