<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import { nameOfNode } from '$lib/world/map/nodes';
	import Meters from './Meters.svelte';
	import { ailments } from '$lib/runtime/views/meters';

	const session = getSession();
	const phase = $derived(session.game.fact('phase'));
	const hour = $derived(session.game.fact('full_moon') ? ', full moon' : phase === 'day' ? '' : `, ${phase}`);
	const ailing = $derived(ailments(session.game).join(', '));
</script>

<!-- The border above the picture: where and when this is, and how the woodcutter does. -->
<header
	class="status-bar gutter relative z-1 grid items-center gap-x-6 gap-y-0.5 bg-night py-[6px] wide:grid-cols-2 short:py-[3px]"
>
	<div class="flex flex-wrap items-baseline justify-between gap-x-3 wide:justify-start">
		<h2 class="text-[1.3em] leading-tight font-bold roomy:text-[1.6em]">
			{nameOfNode(session.game.ctx, session.game.ctx.world.node)}
		</h2>
		<p class="flex items-center gap-1.5 text-faded">
			Day {session.game.fact('day')}{hour}
			<Icon name={phase === 'day' ? 'sun' : phase === 'dusk' ? 'dusk' : 'moon'} size={16} />
		</p>
	</div>
	<Meters />
	{#if ailing}
		<p class="absolute top-full left-[12px] mt-[12px] rounded-full bg-night px-2.5 font-bold text-danger">
			{ailing}
		</p>
	{/if}
</header>

<style>
	.status-bar {
		font-size: min(0.9375rem, 5.6vmin);
		--text-sm: 1em;
	}
	.status-bar::after {
		content: '';
		position: absolute;
		inset: calc(100% - 1px) 0 auto;
		height: 9px;
		background: radial-gradient(14px 9px at 50% 0, var(--color-night) 94%, transparent) 50% 0 / 26px 9px;
	}
</style>
