<script lang="ts">
	import type { Nature } from '$lib/art/seasons/nature';
	import { cutBanks, STONES } from '$lib/art/scenery/banks';
	import Puppet from './Puppet.svelte';
	import { roundUp, sightOf } from '$lib/art/valley/sightlines';

	interface Props {
		nature: Nature;
		unit: number;
		/** In units: half the width of the picture, and how far the ground will go by. */
		half: number;
		passage: number;
	}

	const { nature, unit, half, passage }: Props = $props();
	/** In a large picture the banks stay small, so that they all fit under the figures. */
	const scale = $derived(Math.min(1, Math.max(0.6, 1.4 / unit)));
	const reach = $derived(roundUp(half / scale));
	const banks = $derived(cutBanks(nature, sightOf(reach, passage)));
</script>

<!-- The ground between the figures and the player, on which things stand to be touched. -->
<div class="ground">
	<div class={['part', { passing: passage }]} style:scale>
		{#each banks as { turf, plants, cover }, bank (bank)}
			<div class="part bank" style:--bank={bank}>
				<svg viewBox="0 0 100 100"><path d={turf} /><path d={plants} /></svg>
				<div class="cover"><Puppet piece={cover} /></div>
			</div>
		{/each}
		{#if !passage}<svg viewBox="0 0 100 100"><path class="stones" d={STONES} /></svg>{/if}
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
		color: color-mix(in srgb, var(--turf) calc(78% - var(--bank) * 19%), var(--ink));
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
