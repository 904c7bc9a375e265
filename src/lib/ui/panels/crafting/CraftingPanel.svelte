<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { craftingView, type RecipeView } from '$lib/world/views/making';
	import { wantedRecipe } from '$lib/ui/actions/wanted';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/ui/session';
	import Needs from '../parts/Needs.svelte';
	import Section from '../parts/Section.svelte';
	import Workspace from '../parts/Workspace.svelte';
	import Sources from './Sources.svelte';

	const CATEGORIES: Record<string, RecipeView['kind'][]> = {
		Meals: ['food', 'meal'],
		Remedies: ['remedy'],
		Carvings: ['carving', 'idol'],
		Theatre: ['costume', 'prop', 'page'],
		Tools: ['tool', 'weapon', 'material'],
		Clothes: ['clothing', 'jewel']
	};

	const session = getSession();
	const recipes = $derived(craftingView(session.game.ctx));
	const isReady = ({ hasRank, hasMaterials, station }: RecipeView): boolean =>
		hasRank && hasMaterials && (station?.here ?? true);
	// Chosen once, so that a recipe does not slip from under a finger as its materials run out.
	const known = craftingView(session.game.ctx);
	const wanted = wantedRecipe(session.game);
	const others = [
		...known.filter(isReady),
		...known.filter((recipe) => recipe.learned && !isReady(recipe))
	].map(({ recipeId }) => recipeId);
	const suggested = wanted ? [wanted, ...others.filter((id) => id !== wanted)] : others;

	let category = $state(suggested.length ? 'To hand' : 'Carvings');
	const shown = $derived(
		category === 'To hand'
			? suggested.flatMap((id) => recipes.filter(({ recipeId }) => recipeId === id))
			: recipes.filter(({ kind }) => CATEGORIES[category]?.includes(kind)).sort((a, b) => a.rank - b.rank)
	);
</script>

<Workspace>
	<div class="flex flex-wrap gap-1.5" role="group" aria-label="Kinds of recipe">
		{#each [...(suggested.length ? ['To hand'] : []), ...Object.keys(CATEGORIES)] as name (name)}
			<button
				type="button"
				class="btn px-2.5 text-sm"
				aria-pressed={category === name}
				onclick={() => (category = name)}
			>
				{name}
			</button>
		{/each}
	</div>
	<Section title={category}>
		<ul class="grid grid-cols-1 gap-2 @lg:grid-cols-2">
			{#each shown as recipe (recipe.recipeId)}
				{@const { recipeId, name, makes, about, needs, station, skill, rank, hasRank } = recipe}
				<li
					class={[
						'card flex flex-wrap items-center justify-end gap-2',
						recipeId === wanted && 'border-ember'
					]}
				>
					<div class="min-w-0 grow basis-40">
						{#if recipeId === wanted}<p class="text-sm text-ember">The story wants this next.</p>{/if}
						<b>{capitalise(name)}{makes > 1 ? ` × ${makes}` : ''}</b>
						<p class="note leading-tight">{about}</p>
						<Needs {needs} />
						{#if station}
							<p class={['text-sm', station.here ? 'text-moss' : 'text-danger']}>
								At a {station.name} <i>({station.here ? 'here' : 'none here'})</i>
							</p>
						{/if}
						{#if !hasRank}<p class="text-sm text-danger">Takes rank {rank} in {skill}</p>{/if}
					</div>
					<ActionButton command={{ do: 'craft', recipeId }} primary aria-label="Make {name}">
						Make
					</ActionButton>
					{#if category === 'To hand'}<Sources {needs} />{/if}
				</li>
			{/each}
		</ul>
	</Section>
</Workspace>
