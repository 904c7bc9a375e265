<script lang="ts">
	import type { WareView } from '$lib/world/views/trade';
	import { t } from '$lib/language';
	import Section from '../parts/Section.svelte';
	import Thing from '../parts/Thing.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	interface Props {
		title: string;
		/** The name of a ware's button. */
		more: (name: string) => string;
		wares: WareView[];
		chosen: Record<string, number>;
		/** Written under a ware. */
		note: (ware: WareView) => string;
		onchoose: (itemId: string, count: number) => void;
	}

	const { title, more, wares, chosen, note, onchoose }: Props = $props();
	const id = $props.id();
</script>

<Section {title}>
	<ul class="shelf" {@attach widenTiles}>
		{#each wares as ware (ware.itemId)}
			{@const count = chosen[ware.itemId] ?? 0}
			<li class="grid grid-cols-1">
				<button
					type="button"
					class={['btn thing', count > 0 && 'border-ember']}
					aria-label={more(ware.name)}
					aria-describedby="{id}-{ware.itemId}"
					aria-disabled={count >= ware.quantity}
					onclick={() => count < ware.quantity && onchoose(ware.itemId, count + 1)}
				>
					<Thing thing={{ ...ware, quantity: ware.quantity - count }} />
					<i id="{id}-{ware.itemId}" class="text-xs leading-none text-ember">
						{note(ware)}<span class="sr-only">
							{t('{count} of {most} chosen', { count, most: ware.quantity })}
						</span>
					</i>
				</button>
			</li>
		{:else}
			<li class="note col-span-full">{t('Nothing to trade.')}</li>
		{/each}
	</ul>
</Section>
