import { expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { give } from '../../../../tests/support/world';
import { setMeter, setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import { readOffer } from './guidance';

const inPicture = (game: Game) =>
	readOffer(game).actions.flatMap(({ id, spare, on, spot }) => (!spare && (on ?? spot) ? id : []));

function settled() {
	const game = silentGame();
	give(game, { BERRY: 3, MONSTER_MEAT: 2, PIP: 1 });
	game.command({ do: 'plant', kind: 'oak', name: 'Ethel' });
	game.act((ctx) => setTime(ctx, { day: 3, phase: 'dusk' }));
	return game;
}

it('shows nine things of a crowded camp, with Maud, the work and the tree among them, and still offers the rest', () => {
	const game = settled();
	expect(inPicture(game)).toHaveLength(9);
	expect(inPicture(game)).toEqual(expect.arrayContaining(['talk.maud', 'chop', 'camp', 'map']));
	expect(
		readOffer(game)
			.actions.filter(({ spare }) => spare)
			.map(({ id }) => id)
	).toEqual(expect.arrayContaining(['drink', 'eat']));
});

it.each([
	['eat', 'hunger', 90],
	['drink', 'thirst', 35],
	['sleep', 'exhaustion', 55]
])('brings %s into the picture when it is needed', (id, meter, value) => {
	const game = settled();
	expect(inPicture(game)).not.toContain(id);
	game.act((ctx) => setMeter(ctx, meter, value));
	expect(inPicture(game)).toContain(id);
});
