<script lang="ts">
	import type { WareView } from '$lib/world/views/trade';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import { counted } from '../parts/wording';

	interface Props {
		title: string;
		/** Begins the name of each button: "Give", "Ask for". */
		verb: string;
		wares: WareView[];
		chosen: Record<string, number>;
		price: (ware: WareView) => string;
		onchoose: (itemId: string, count: number) => void;
	}

	const { title, verb, wares, chosen, price, onchoose }: Props = $props();
</script>

<Section {title}>
	<ul>
		{#each wares as ware (ware.itemId)}
			{@const count = chosen[ware.itemId] ?? 0}
			<Row name={counted(ware)} note={price(ware)}>
				<div class="flex items-center">
					<button
						type="button"
						class="btn px-0"
						aria-label="{verb} fewer: {ware.name}"
						aria-disabled={count === 0}
						onclick={() => onchoose(ware.itemId, Math.max(0, count - 1))}
					>
						−
					</button>
					<span
						class={['min-w-8 text-center', count ? 'font-bold text-ember' : 'text-faded']}
						aria-live="polite"
					>
						{count}
					</span>
					<button
						type="button"
						class="btn px-0"
						aria-label="{verb} more: {ware.name}"
						aria-disabled={count >= ware.quantity}
						onclick={() => onchoose(ware.itemId, Math.min(ware.quantity, count + 1))}
					>
						+
					</button>
				</div>
			</Row>
		{:else}
			<li class="note">Nothing to trade.</li>
		{/each}
	</ul>
</Section>
