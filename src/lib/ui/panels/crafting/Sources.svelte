<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import type { NeedView } from '$lib/world/views/things';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readSource } from '$lib/runtime/views/panels/making';

	const { needs }: { needs: NeedView[] } = $props();
	const session = getSession();
	const { items, recipes, resources } = session.data;
	const missing = $derived(needs.filter(({ carried, quantity }) => carried < quantity));
	// A torn costume is used up in the mending, and then there is nothing left to fetch for it.
	const sought = $derived(missing.some(({ story }) => story) ? [] : missing);
</script>

<div class="flex w-full flex-wrap items-center gap-2 empty:hidden">
	{#each sought as { itemId } (itemId)}
		{@const { nodeId, here } = session.read(readSource, itemId)}
		{@const plural = items[itemId]?.plural ?? ''}
		{#if nodeId === undefined && !resources[itemId]}
			<p class="note">
				{capitalise(
					t(recipes[itemId] ? '{items} must be made first.' : '{items} must be hunted for, or traded.', {
						items: plural
					})
				)}
			</p>
		{:else if nodeId === undefined}
			<p class="note">{t('Nowhere on your map has {items} just now.', { items: plural })}</p>
		{:else if !here}
			<ActionButton command={{ do: 'travel', nodeId }} class="text-sm" ondone={closePanel}>
				{t('Go for {items}', { items: plural })}
			</ActionButton>
		{:else if resources[itemId]}
			<ActionButton command={{ do: 'harvest', itemId }} class="text-sm">
				{t(resources[itemId].label)}
			</ActionButton>
		{/if}
	{/each}
</div>
