<svelte:options namespace="svg" />

<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { wrap } from '../parts/wrap';

	/** Who is at a place goes in the top of its hex, and its name in the bottom, so neither covers a name. */
	const { name, you, others }: { name: string; you: boolean; others: string[] } = $props();

	const LETTERS_ACROSS = 9;
	const lines = $derived(name ? wrap(capitalise(name), LETTERS_ACROSS, (text) => text.length) : []);
	const across = (place: number): number => (place - (others.length - Number(!you)) / 2) * 15;
</script>

<g text-anchor="middle" font-size="11.5" font-weight="700" fill="#f6ead0">
	{#each others as other, place (place)}
		<g transform="translate({across(place)} -9)" data-marker>
			<circle r="8" fill="#17121c" stroke="#f6ead0" />
			<text y="4">{[...other][0]}</text>
		</g>
	{/each}
	{#if you}
		<g transform="translate({across(others.length)} -9)" data-marker>
			<circle r="10" fill="#c8502a" stroke="#f6ead0" stroke-width="1.5" />
			<path d="M3-3.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0M-5.5 6a5.5 5.5 0 0 1 11 0z" />
		</g>
	{/if}
	<g stroke="#17121c" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke">
		{#each lines as line, place (place)}
			<text y={lines.length > 1 ? 16 + place * 10 : 24} data-name>{line}</text>
		{/each}
	</g>
</g>
