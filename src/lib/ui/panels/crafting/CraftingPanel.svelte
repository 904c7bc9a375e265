<script lang="ts">
	import type { RecipeView } from '$lib/world/views/making';
	import { msg } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import Fold from '../parts/Fold.svelte';
	import Section from '../parts/Section.svelte';
	import Workspace from '../parts/Workspace.svelte';
	import Recipe from './Recipe.svelte';
	import { suggest } from '$lib/runtime/views/panels/suggestions';
	import { readCrafting } from '$lib/runtime/views/panels/making';
	import { readRefusal } from '$lib/runtime/views/panels/refusal';

	const CATEGORIES: Record<string, RecipeView['kind'][]> = {
		[msg('Meals')]: ['food', 'meal'],
		[msg('Remedies')]: ['remedy'],
		[msg('Carvings')]: ['carving', 'idol'],
		[msg('Theatre')]: ['costume', 'prop', 'page'],
		[msg('Tools')]: ['tool', 'weapon', 'material'],
		[msg('Clothes')]: ['clothing', 'jewel']
	};

	const session = getSession();
	const crafting = $derived(session.read(readCrafting));
	// Chosen once, so that a recipe does not slip from under a finger as its materials run out.
	const { recipes, wanted } = session.read(readCrafting);
	const { ready, near } = suggest(recipes, wanted);
	/** Something other than materials stands in the way: a beast's paws, say. */
	const hindrance = ready[0] && session.read(readRefusal, { do: 'craft', recipeId: ready[0] });
	const withIds = (ids: string[]): RecipeView[] =>
		ids.flatMap((id) => crafting.recipes.filter(({ recipeId }) => recipeId === id));
</script>

{#snippet cards(shown: RecipeView[], guide = false)}
	<ul class="grid grid-cols-1 gap-2 @xl:grid-cols-2">
		{#each shown as recipe (recipe.recipeId)}<Recipe {recipe} {guide} />{/each}
	</ul>
{/snippet}

<Workspace>
	{#if hindrance}<p class="note">{t(hindrance)}</p>{/if}
	{#if wanted}<Section
			title={t(crafting.wanted === wanted ? 'The story wants this next' : 'Made for the story')}
		>
			{@render cards(withIds([wanted]), true)}
		</Section>{/if}
	{#if ready.length}<Section title={t('You can make')}>{@render cards(withIds(ready))}</Section>{/if}
	{#if near.length}<Section title={tIn('recipes', 'Nearly')}>
			{@render cards(withIds(near), true)}
		</Section>{/if}
	<Section title={t('Every recipe')}>
		{#each Object.entries(CATEGORIES) as [title, kinds] (title)}
			<Fold title={t(title)}>
				{@render cards(
					crafting.recipes.filter(({ kind }) => kinds.includes(kind)).sort((a, b) => a.rank - b.rank)
				)}
			</Fold>
		{/each}
	</Section>
</Workspace>
