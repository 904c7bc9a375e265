<script lang="ts" generics="Item extends ThingView">
	import type { Snippet } from 'svelte';
	import { SvelteSet } from 'svelte/reactivity';
	import type { ThingView } from '$lib/world/views/things';
	import { t } from '$lib/language';
	import { whenNear } from '$lib/ui/parts/when-near';
	import Thing from './Thing.svelte';
	import { amountOf } from './wording';
	import { widenTiles } from './widen-tiles';

	interface Props {
		things: Item[];
		/** Opens under the row of the thing that is pressed. */
		more: Snippet<[Item]>;
		empty: string;
	}

	const { things, more, empty }: Props = $props();
	/** A little over a phone's screenful. A year's pack has four times as many, whose pictures wait for a scroll. */
	const DRAWN_AT_ONCE = 32;
	const near = new SvelteSet<string>();
	let opened = $state('');
</script>

<div class="shelf grid-flow-dense" {@attach widenTiles}>
	{#each things as thing, place (thing.id)}
		{@const open = thing.id === opened}
		<button
			type="button"
			class={['btn thing', thing.rarity !== 'common' && 'border-moon']}
			aria-label={amountOf(thing)}
			aria-expanded={open}
			onclick={() => (opened = open ? '' : thing.id)}
			{@attach whenNear(() => near.add(thing.id))}
		>
			<Thing {thing} blank={place >= DRAWN_AT_ONCE && !near.has(thing.id)} />
		</button>
		{#if open}
			<div
				class="card appear col-span-full grid scroll-my-20 grid-cols-1 gap-2 border-ember"
				role="group"
				aria-label={t(thing.name)}
				{@attach (card) => card.scrollIntoView({ block: 'nearest' })}
			>
				{@render more(thing)}
			</div>
		{/if}
	{:else}
		<p class="note col-span-full">{empty}</p>
	{/each}
</div>
