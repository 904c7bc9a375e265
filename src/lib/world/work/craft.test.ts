import { expect, test } from 'vitest';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { ask, erect, give, play, standAt, withEditedData } from '../../../../tests/support/world';
import { setStats } from '../../character';
import type { Game } from '../../game/game';
import type { RecipeView } from '../views/making';
import { rollRarity } from './recipes';

const listed = (game: Game): string[] =>
	ask<RecipeView[]>(game, { do: 'get_recipes' }).map(({ recipeId }) => recipeId);

function withRank(game: Game, skill: string, rank: number): Game {
	game.ctx.character.skills[skill] = {
		theoretical: rank / 10,
		practical: rank / 10,
		usedAt: 0,
		charge: 1,
		uses: 100
	};
	return game;
}

test.each(Object.entries(data.recipes))(
	'%s is made from exactly its materials',
	(recipeId, { needs, station, makes, skill, rank }) => {
		const game = withRank(silentGame(), skill, rank);
		game.ctx.character.attributes.luck = 0;
		game.ctx.world.learned.push(recipeId);
		if (station && station !== 'CAMPFIRE') erect(game, station);
		give(game, needs);
		expect(ofType(play(game, { do: 'craft', recipeId }), 'crafted')).toMatchObject([
			{ item: recipeId, rarity: 'common' }
		]);
		expect(game.fact(`has.${recipeId}`)).toBe(makes);
		expect(Object.keys(needs).filter((item) => game.fact(`has.${item}`))).toEqual([]);
	}
);

test('get_recipes leaves out what is hidden or beyond the woodcutter', () => {
	const recipes = listed(silentGame());
	expect(recipes).toContain('CARVED_SPOON');
	expect(recipes).not.toContain('CARVED_MASK');
	expect(recipes).not.toContain('TONIC');
});

test('picking up a torn costume teaches its mending', () => {
	const game = silentGame();
	standAt(game, 'dam');
	expect(ofType(play(game, { do: 'pickup', dropId: 'TORN_BEAVER' }), 'recipe.learned')).toMatchObject([
		{ recipe: 'COSTUME_BEAVER' }
	]);
	expect(listed(game)).toContain('COSTUME_BEAVER');
});

test('a page teaches when it is read, and not before', () => {
	const game = silentGame();
	give(game, { PAGE_TONIC: 1 });
	expect(game.fact('knows.TONIC')).toBe(false);
	play(game, { do: 'consume', itemId: 'PAGE_TONIC' });
	expect(game.fact('knows.TONIC')).toBe(true);
});

test('a perk teaches the recipes that name it', () => {
	const game = withRank(silentGame(), 'COOKING', 50);
	Object.assign(game.ctx.character.vocation, { slots: { 0: 'COOKING' }, forks: { 'COOKING.50': '' } });
	play(game, { do: 'select_perk', skillId: 'COOKING', milestone: 50, perkId: 'COOKING_SECOND_HELPING' });
	expect(game.fact('knows.KEEPERS_SUPPER')).toBe(true);
});

test('every teacher that a recipe names is a perk or a class', () => {
	const teachers = Object.values(data.recipes).flatMap(({ taughtBy }) => taughtBy);
	expect(teachers.filter((id) => !(id in data.perks || id in data.classes))).toEqual([]);
});

test.each([
	[39, 'common'],
	[40, 'uncommon'],
	[80, 'rare'],
	[120, 'epic']
])('rank %i makes %s things', (rank, rarity) => {
	const { ctx } = withRank(silentGame(), 'CRAFTING', rank);
	ctx.character.attributes.luck = 0;
	expect(rollRarity(ctx, 'CRAFTING')).toBe(rarity);
});

test('luck of 20 adds a tier 40 times in 100, and a second tier a fifth of those times', () => {
	const { ctx } = silentGame();
	ctx.character.attributes.luck = 10;
	setStats(ctx.character.self, 'test', { luck: 10 });
	const rolls = Array.from({ length: 4000 }, () => rollRarity(ctx, 'CRAFTING'));
	const share = (rarity: string): number => rolls.filter((roll) => roll === rarity).length / rolls.length;
	expect(Math.abs(share('uncommon') - 0.32)).toBeLessThan(0.025);
	expect(Math.abs(share('rare') - 0.08)).toBeLessThan(0.015);
});

test('a rare batch of something that stacks gives one more', () => {
	const game = withRank(silentGame(), 'COOKING', 80);
	give(game, { BERRY: 3 });
	play(game, { do: 'craft', recipeId: 'BERRY_JAM' });
	expect(game.fact('has.BERRY_JAM')).toBe(2);
});

test('a recipe withdrawn in the middle of its making costs nothing', () => {
	const game = silentGame();
	give(game, { WOOD: 1 });
	game.command({ do: 'craft', recipeId: 'CARVED_SPOON' });
	const later = withEditedData(game, ({ recipes }) => delete recipes.CARVED_SPOON);
	later.advance(5);
	expect([later.fact('has.WOOD'), later.fact('busy')]).toEqual([1, false]);
});
