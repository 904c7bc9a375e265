import { beforeAll, describe, expect, it } from 'vitest';
import { openExport } from '../../src/cli/exported-game';
import { Game } from '../../src/lib/game/game';
import { playbill } from '../../src/lib/speech/views';
import { ofType } from '../support/game';
import { shipped } from './shipped';
import { visitDaily, type Stay } from './visitor';

describe.each([
	{ ending: 'written', ownStory: 'pip_grows.a_new_list', seed: 1 },
	{ ending: 'rewritten', ownStory: 'thread_lodger.footprints', seed: 2 },
	{ ending: 'book', ownStory: 'thread_gap.gap', seed: 3 }
])('thirty daily visits from the released export at "$ending"', ({ ending, ownStory, seed }) => {
	let stay: Stay;

	beforeAll(() => {
		const { state } = openExport(`tests/saves/released/ending-${ending}.json`, shipped.data);
		stay = visitDaily({
			seed,
			days: 30,
			from: state,
			choose: (options, random) => random.integer(0, options.length - 1)
		});
	});

	it('bring 600 lines, nine in ten of them new', () => {
		const total = (figure: 'lines' | 'first'): number =>
			stay.daily.hearings.reduce((sum, block) => sum + block[figure], 0);
		expect(total('lines')).toBeGreaterThanOrEqual(600);
		expect(total('first') / total('lines')).toBeGreaterThanOrEqual(0.9);
		expect(stay.daily).toMatchObject({ withoutTelling: [], repeatedGreetings: [] });
	});

	it('open Lord Pellow and begin a production by following the hints', () => {
		expect([stay.deadEnds, stay.errors]).toEqual([[], []]);
		expect(stay.game.fact('scenes.lord_pellow')).toBe(3);
		expect(ofType(stay.heard, 'production.begun')).not.toEqual([]);
	});

	it('have a story that only this ending has', () => {
		expect(stay.game.fact(`seen.${ownStory}`)).toBe(1);
	});

	it(ending === 'written' ? 'never hear Maud' : 'still hear Maud', () => {
		expect(ofType(stay.heard, 'speech').some(({ actor }) => actor === 'maud')).toBe(ending !== 'written');
	});
});

it('the playbill gives away no play of the repertory before it is found', () => {
	const game = Game.create(shipped, { seed: 1 });
	game.act(({ stagehand }) => stagehand.give('COSTUME_KEEPER', 1));
	expect(playbill(game.ctx).scenes.map(({ play }) => play)).toEqual(['winter_guest']);
});
