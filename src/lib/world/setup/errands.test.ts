import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { play } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';

const COSTUMES = ['COSTUME_KEEPER', 'COSTUME_BEAVER', 'COSTUME_MOOSE', 'COSTUME_GOOSE'];

function goTo(game: Game, place: string): void {
	if (game.fact('place') !== place) play(game, { do: 'travel', place });
	game.command({ do: 'drink' });
}

/** Picks up, gathers or makes something, by a player's commands alone. */
function obtain(game: Game, item: string, count: number): void {
	const places = Object.entries(data.places);
	const lying = places.find(([, { items }]) => item in items)?.[0];
	const growing = places.find(([, { resources }]) => item in resources)?.[0];
	while (Number(game.fact(`has.${item}`)) < count) {
		if (lying) {
			goTo(game, lying);
			play(game, { do: 'pickup', dropId: item });
		} else if (growing) {
			goTo(game, growing);
			while (game.whyNot({ do: 'harvest', itemId: item })?.reason === 'ResourceDepleted') game.advance(5);
			play(game, { do: 'harvest', itemId: item });
		} else {
			for (const [part, needed] of Object.entries(entry(data.recipes, item).needs))
				obtain(game, part, needed);
			play(game, { do: 'craft', recipeId: item });
		}
	}
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
	'in valley %i a beginner can bring four costumes to the stage',
	(seed) => {
		const game = silentGame(seed);
		for (const costume of COSTUMES) obtain(game, costume, 1);
		goTo(game, 'stage');
		expect(COSTUMES.map((costume) => game.fact(`at_hand.${costume}`))).toEqual([1, 1, 1, 1]);
		expect(game.fact('dead')).toBe(false);
	}
);
