import { describe, expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { become } from '../../../../tests/support/world';
import { setMeter } from '../../game/arrange';
import { metersThatMatter } from './meters';

function gameWith(meter: string, value: number) {
	const game = silentGame();
	game.act((ctx) => setMeter(ctx, meter, value));
	return game;
}

describe('the meters on the main screen', () => {
	it('are hunger alone at first', () => {
		expect(metersThatMatter(silentGame())).toMatchObject([
			{ label: 'Hunger', value: 150, max: 150, text: 'fed' }
		]);
	});

	it('turn a need over, so that a low bar is bad', () => {
		expect(metersThatMatter(gameWith('thirst', 80))[1]).toMatchObject({
			label: 'Water',
			value: 20,
			text: 'parched'
		});
	});

	it('are never more than three, and those in danger come first', () => {
		const game = gameWith('stamina', 30);
		for (const [meter, value] of Object.entries({ thirst: 50, exhaustion: 60, stress: 95 }))
			game.act((ctx) => setMeter(ctx, meter, value));
		expect(metersThatMatter(game).map(({ label }) => label)).toEqual(['Hunger', 'Water', 'Calm']);
	});

	it('give a beaver one of its own: how long it lasts, or its belly when that is nearly empty', () => {
		const game = silentGame();
		become(game, 'beaver');
		const labels = () => metersThatMatter(game).map(({ label }) => label);
		expect(labels()).toEqual(['Hunger', 'Wereness']);
		game.act((ctx) => setMeter(ctx, 'beaverness', 10));
		expect(labels()).toEqual(['Hunger', 'Beaverness']);
	});

	it('keep a meter until it is well clear of where it appeared', () => {
		const game = gameWith('stamina', 70);
		expect(metersThatMatter(game)).toHaveLength(1);
		expect(metersThatMatter(game, ['Stamina'])).toHaveLength(2);
	});
});
