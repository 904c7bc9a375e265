<script lang="ts">
	import type { Piece } from '$lib/art/paper/piece';
	import { propPiece } from '$lib/art/scenery/foreground';
	import type { Nature } from '$lib/art/seasons/nature';
	import type { Action } from '$lib/runtime/actions/action';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { trinket } from '$lib/ui/pictures/drawings.svelte';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';

	const { action, nature }: { action: Action; nature: Nature } = $props();
	// Derived one by one, so that a new action with the same picture draws nothing again.
	const prop = $derived(action.prop);
	const item = $derived(action.item);
	const present = $derived(action.present);
	const held: Piece = $derived({
		...(prop ? { at: [0, -12], size: 0.5 } : { size: present ? 0.86 : 0.62 }),
		front: item || present ? [trinket({ item, present }) ?? {}] : []
	});
	// A bowl stands in front of what is in it.
	const piece: Piece = $derived({
		[prop === 'bowl' ? 'behind' : 'front']: [held],
		...(prop && { [prop === 'bowl' ? 'front' : 'behind']: [propPiece(prop, nature)] })
	});
</script>

{#snippet drawn(piece: Piece, kind = '')}
	<svg
		class="absolute inset-0 size-full overflow-visible {kind}"
		viewBox="-50 -98 100 100"
		preserveAspectRatio="xMidYMax"
		stroke-linejoin="round"
		aria-hidden="true"
	>
		<ellipse rx="46" ry="5" class="shadow" />
		<StillPiece {piece} lit />
	</svg>
{/snippet}

{#if prop || item || present}
	{@render drawn(piece)}
	{#if present}{@render drawn(propPiece('sparkle'), 'glints')}{/if}
{:else}
	<span
		class="absolute bottom-0.5 left-1/2 grid aspect-square h-[min(84%,44px)] -translate-x-1/2 place-items-center rounded-full bg-night text-ember"
	>
		<Icon name={action.icon} />
	</span>
{/if}
{#if action.tally}
	<span
		class="absolute right-0 bottom-0 min-w-[17px] rounded-full bg-night px-1 text-[12px] leading-[17px] text-paper lining-nums"
	>
		{action.tally}
	</span>
{/if}

<style>
	/* Few stand there at once, so each can be larger than its button. */
	svg {
		transform: scale(1.3);
		transform-origin: 50% 96%;
	}
	.shadow {
		fill: var(--ink);
		opacity: 0.3;
	}
	.glints {
		pointer-events: none;
		animation: twinkle 1.4s linear infinite alternate;
	}
	.glints .shadow {
		display: none;
	}
	@keyframes twinkle {
		to {
			opacity: 0.25;
			scale: 0.94;
		}
	}
</style>
