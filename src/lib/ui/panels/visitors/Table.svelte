<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import type { readVisitors } from '$lib/runtime/views/panels/visitors';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import Fold from '../parts/Fold.svelte';
	import { keepFocus } from '../parts/keep-focus';
	import Section from '../parts/Section.svelte';

	const { out, carried }: Pick<ReturnType<typeof readVisitors>, 'out' | 'carried'> = $props();

	/** Any more would push the clues out of sight. */
	const AT_ONCE = 8;
	const PUT_OUT: Record<string, [dry: string, wet: string]> = {
		day: ['It was put out by day.', 'It was put out by day, in the rain.'],
		dusk: ['It was put out at dusk.', 'It was put out at dusk, in the rain.'],
		night: ['It was put out at night.', 'It was put out at night, in the rain.']
	};
	/** What is out can be put out afresh, for another hour or weather. */
	const offered = $derived(
		out && !carried.some(({ item }) => item === out.item) ? [out, ...carried] : carried
	);
</script>

{#snippet shelf(things: typeof carried)}
	<div class="shelf">
		{#each things as { item, name } (item)}
			<ActionButton command={{ do: 'leave_out', itemId: item }} class="thing" aria-label="Put out: {name}">
				<ItemPicture {item} size={44} />
				<span class="max-w-full">{capitalise(name)}</span>
			</ActionButton>
		{:else}
			<p class="note col-span-full">
				You are carrying nothing that could be left out. A berry would do for a start.
			</p>
		{/each}
	</div>
{/snippet}

<div class="outline-none" {@attach keepFocus}>
	<Section title="The bird table">
		<div class="mb-2 flex min-h-[54px] flex-wrap items-center gap-3">
			{#if out}<ItemPicture item={out.item} />{/if}
			<p class="flex-[1_1_9rem] leading-tight" role="status">
				{#if out}
					<b>{capitalise(out.name)}.</b>
					{PUT_OUT[out.phase]?.[Number(out.raining)]}
				{:else}
					Put something out, and see who has come when you have been away an hour or more.
				{/if}
			</p>
			{#if out}<ActionButton command={{ do: 'take_in' }}>Take it in</ActionButton>{/if}
		</div>
		{@render shelf(offered.slice(0, AT_ONCE))}
		{#if offered.length > AT_ONCE}
			<div class="mt-2">
				<Fold title="The rest of your pack">{@render shelf(offered.slice(AT_ONCE))}</Fold>
			</div>
		{/if}
	</Section>
</div>
