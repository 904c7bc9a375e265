<script lang="ts">
	import { capitalise, msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import type { readVisitors } from '$lib/runtime/views/panels/visitors';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import Fold from '../parts/Fold.svelte';
	import { keepFocus } from '../parts/keep-focus';
	import Section from '../parts/Section.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	const { out, carried }: Pick<ReturnType<typeof readVisitors>, 'out' | 'carried'> = $props();

	/** Any more would push the clues out of sight. */
	const AT_ONCE = 8;
	const PUT_OUT: Record<string, [dry: string, wet: string]> = {
		day: [msg('It was put out by day.'), msg('It was put out by day, in the rain.')],
		dusk: [msg('It was put out at dusk.'), msg('It was put out at dusk, in the rain.')],
		night: [msg('It was put out at night.'), msg('It was put out at night, in the rain.')]
	};
	/** What is out can be put out afresh, for another hour or weather. */
	const offered = $derived(
		out && !carried.some(({ item }) => item === out.item) ? [out, ...carried] : carried
	);
</script>

{#snippet shelf(things: typeof carried)}
	<div class="shelf" {@attach widenTiles}>
		{#each things as { item, name } (item)}
			<ActionButton
				command={{ do: 'leave_out', itemId: item }}
				class="thing"
				aria-label={t('Put out: {item}', { item: name })}
			>
				<ItemPicture {item} size={44} />
				<span class="max-w-full">{capitalise(t(name))}</span>
			</ActionButton>
		{:else}
			<p class="note col-span-full">
				{t('You are carrying nothing that could be left out. A berry would do for a start.')}
			</p>
		{/each}
	</div>
{/snippet}

<div class="outline-none" {@attach keepFocus}>
	<Section title={t('The bird table')}>
		<div class="mb-2 flex min-h-[54px] flex-wrap items-center gap-3">
			{#if out}<ItemPicture item={out.item} />{/if}
			<p class="flex-[1_1_9rem] leading-tight" role="status">
				{#if out}
					<b>{capitalise(t(out.name))}.</b>
					{t(PUT_OUT[out.phase]?.[Number(out.raining)] ?? '')}
				{:else}
					{t('Put something out, and see who has come when you have been away an hour or more.')}
				{/if}
			</p>
			{#if out}<ActionButton command={{ do: 'take_in' }}>{tIn('bird table', 'Take it in')}</ActionButton>{/if}
		</div>
		{@render shelf(offered.slice(0, AT_ONCE))}
		{#if offered.length > AT_ONCE}
			<div class="mt-2">
				<Fold title={t('The rest of your pack')}>{@render shelf(offered.slice(AT_ONCE))}</Fold>
			</div>
		{/if}
	</Section>
</div>
