import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { give, play, standAt, summon } from '../../../../tests/support/world';
import { Game } from '../../game/game';
import type { Hint } from '../../speech/hints/data';
import { nodeOf } from '../../world/map/nodes';
import { offeredActions } from '../actions/offered';
import { statusOf } from './status';

function wanting(goal: Hint['goal']) {
	return Game.create({ data: { ...data, hints: [{ id: 'wish', text: 'Get it.', goal }] } }, { seed: 1 });
}

const marked = (game: Game) => offeredActions(game).flatMap(({ call, label }) => (call ? [label] : []));

test('a hint to fetch a mislaid costume leads to where it was left', () => {
	const game = wanting({ have: 'COSTUME_CHILD' });
	give(game, { COSTUME_CHILD: 1 });
	standAt(game, 'dam');
	play(game, { do: 'drop', itemId: 'COSTUME_CHILD' });
	standAt(game, 'camp');
	expect(statusOf(game).button).toMatchObject({ command: { do: 'travel', nodeId: nodeOf(game.ctx, 'dam') } });
});

test('a hint to gather something that does not grow here leads to where it does', () => {
	const game = wanting({ have: 'WOOD' });
	expect(statusOf(game).button).toBeUndefined();
	standAt(game, 'stage');
	const { button } = statusOf(game);
	if (button && 'command' in button) play(game, button.command);
	expect(marked(game)).toEqual(['Chop']);
});

test('a hint to make something marks the work that gives a missing material', () => {
	const game = wanting({ have: 'CARVED_SPOON' });
	expect(marked(game)).toEqual(['Chop']);
	give(game, { WOOD: 1 });
	expect([marked(game), statusOf(game).button?.label]).toEqual([[], 'Recipes']);
});

test("a fight takes the hint's place, and can be stopped", () => {
	const game = silentGame();
	game.command({ do: 'attack', targetAgentId: summon(game, 'boar') });
	expect(statusOf(game)).toMatchObject({
		text: 'Fighting the boar, which is unhurt.',
		button: { command: { do: 'stop' } }
	});
});

test('work that the hint wants done elsewhere is not marked here', () => {
	const game = wanting({ do: 'harvest', itemId: 'WOOD', at: 'camp' });
	standAt(game, 'stage');
	expect([marked(game), statusOf(game).button?.label]).toEqual([[], 'Go there']);
});
