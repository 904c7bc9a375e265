import { describe, expect, it } from 'vitest';
import { gameWith } from '../../../../tests/support/character';
import { ingest, setState } from '../index';
import { metersView } from './meters';

describe('the meters view', () => {
	it('gives the rate by which each meter then moves', () => {
		const game = gameWith({ hunger: 0, thirst: 20, stamina: 40, mana: 3, mightiness: 20 });
		game.act((ctx) => [setState(ctx, 'working', true), ingest(ctx, { effects: ['queasy'] })]);
		const meters = metersView(game.ctx).filter(({ name }) => name !== 'hunger');
		game.advance(1);
		for (const { name, value, rate } of meters) expect(game.fact(name), name).toBeCloseTo(value + rate, 9);
	});
	it('names each cause', () => {
		const game = gameWith({ mightiness: 10 });
		expect(metersView(game.ctx).find(({ name }) => name === 'hunger')?.causes).toEqual([
			{ source: 'states:awake', adds: -0.15625 },
			{ source: 'might', times: 0.75 }
		]);
	});
	it('says why health is not coming back', () => {
		expect(metersView(gameWith({ health: 90, hunger: 20 }).ctx)[0]).toMatchObject({
			name: 'health',
			rate: 0,
			causes: [{ source: 'unfed' }]
		});
	});
});
