<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import type { RecipeView } from '$lib/world/views/making';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import Needs from '../parts/Needs.svelte';
	import Sources from './Sources.svelte';

	/** With `guide`, it offers the way to whatever is lacking without being asked. */
	const { recipe, guide }: { recipe: RecipeView; guide?: boolean } = $props();
	const { recipeId, name, kind, makes, about, needs, station, skill, rank, hasRank } = $derived(recipe);
	let open = $state(false);
</script>

<li class="card flex flex-wrap content-start items-center justify-end gap-x-[10px] gap-y-2 p-[10px]">
	<button
		type="button"
		class="shrink-0 rounded-xl bg-radial from-ember/25 to-70% p-[3px]"
		aria-label={t('About {item}', { item: name })}
		aria-expanded={open}
		onclick={() => (open = !open)}
	>
		<ItemPicture item={recipeId} {kind} size={58} />
	</button>
	<div class="min-w-0 grow basis-24">
		<b class="block leading-tight">{capitalise(t(name))}{makes > 1 ? ` × ${makes}` : ''}</b>
		<Needs {needs} />
		{#if station && !station.here}<p class="text-sm leading-tight text-danger">
				{t('No {building} here', { building: station.name })}
			</p>{/if}
		{#if !hasRank}<p class="text-sm leading-tight text-danger">
				{t('Takes rank {rank} in {skill}', { rank, skill })}
			</p>{/if}
	</div>
	<ActionButton command={{ do: 'craft', recipeId }} primary aria-label={t('Make {item}', { item: name })}>
		{tIn('verb', 'Make')}
	</ActionButton>
	{#if open}<p class="note w-full leading-tight">{t(about)}</p>{/if}
	{#if open || guide}<Sources {needs} />{/if}
</li>
