<script lang="ts">
	import { STONES } from '$lib/art/scenery/banks';
	import { bankScale } from '$lib/art/valley/sightlines';
	import type { Order } from '$lib/art/valley/still-scenery';
	import Puppet from './Puppet.svelte';
	import { sceneryFor } from './scenery-store';

	const { order, unit }: { order: Order<'banks'>; unit: number } = $props();
	const banks = $derived(sceneryFor(order));
	const passing = $derived(order.span.passage > 0);
</script>

<!-- The ground between the figures and the player, on which things stand to be touched. -->
<div class="ground">
	<div class={['part', { passing }]} style:--unit="{unit * bankScale(unit)}px">
		{#each banks as { turf, plants, cover }, bank (bank)}
			<div class="part bank" style:--bank={bank}>
				<svg viewBox="0 0 100 100"><path d={turf} /><path d={plants} /></svg>
				<div class="cover"><Puppet piece={cover} /></div>
			</div>
		{/each}
		{#if !passing}<svg viewBox="0 0 100 100"><path class="stones" d={STONES} /></svg>{/if}
	</div>
</div>

<style>
	.ground {
		position: absolute;
		inset: auto 0 0;
		height: calc(var(--floor) - var(--unit) * 18);
		background: var(--ink);
	}
	.ground > .part {
		left: 50%;
	}
	.bank {
		fill: currentColor;
		/* Lit like the sky, so that what stands on it is a silhouette as the figures are. */
		color: color-mix(in srgb, var(--turf) calc(60% + var(--bank) * 9%), var(--horizon));
	}
	/* Fainter than the things that can be touched, and more so towards the words at the foot. */
	.cover {
		--blue: #7d8fe6;
		fill-opacity: calc(0.74 - var(--bank) * 0.14);
	}
	:global([data-contrast='high']) .cover {
		fill-opacity: 0.25;
	}
	.stones {
		fill: var(--horizon);
		opacity: 0.13;
	}
</style>
