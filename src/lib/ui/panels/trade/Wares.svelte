<script lang="ts">
	import type { WareView } from '$lib/world/views/trade';
	import Row from '../parts/Row.svelte';
	import Section from '../parts/Section.svelte';
	import Stepper from '../parts/Stepper.svelte';
	import { amountOf } from '../parts/wording';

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
			<Row name={amountOf(ware)} note={price(ware)}>
				<Stepper
					less="{verb} fewer: {ware.name}"
					more="{verb} more: {ware.name}"
					count={chosen[ware.itemId] ?? 0}
					most={ware.quantity}
					onchange={(count) => onchoose(ware.itemId, count)}
				/>
			</Row>
		{:else}
			<li class="note">Nothing to trade.</li>
		{/each}
	</ul>
</Section>
