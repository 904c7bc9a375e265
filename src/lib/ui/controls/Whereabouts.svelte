<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/ui/session';
	import { nameOfNode } from '$lib/world/map/nodes';
	import { ailments } from './meters';

	const session = getSession();
	const phase = $derived(session.game.fact('phase'));
	const hour = $derived(session.game.fact('full_moon') ? ', full moon' : phase === 'day' ? '' : `, ${phase}`);
	const ailing = $derived(ailments(session.game).join(', '));
</script>

<div class="flex flex-wrap items-baseline justify-between gap-x-3 px-1">
	<h2 class="text-xl leading-tight font-bold wide:text-3xl short:text-lg">
		{nameOfNode(session.game.ctx, session.game.ctx.world.node)}
	</h2>
	{#if ailing}<p class="grow text-sm font-bold text-danger">{ailing}</p>{/if}
	<p class="flex items-center gap-1.5 text-sm text-faded">
		Day {session.game.fact('day')}{hour}
		<Icon name={phase === 'day' ? 'sun' : phase === 'dusk' ? 'dusk' : 'moon'} size={16} />
	</p>
</div>
