import { describe, expect, it } from 'vitest';
import { become, gameWith } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import { ingest } from '..';

const WEEK = 7 * 86_400;

describe('absence', () => {
	it('leaves no gauge worse than it was, however short or long', () => {
		for (const seconds of [15, 192, 3599, WEEK]) {
			const game = gameWith({ hunger: 149, thirst: 1, exhaustion: 2, stress: 3, mightiness: 90 });
			game.returnAfter(seconds);
			expect(game.facts()).toMatchObject({
				hunger: 149,
				thirst: 1,
				exhaustion: 2,
				stress: 3,
				mightiness: 90
			});
		}
	});
	it('of under an hour does not stand in for a meal', () => {
		const meters = { hunger: 10, thirst: 90, stress: 80, health: 5, mightiness: 10 };
		const game = gameWith(meters);
		game.returnAfter(3599);
		expect(game.facts()).toMatchObject(meters);
	});
	it.each([false, true])('of an hour finds the house kept (paused: %s)', (paused) => {
		const game = gameWith({ hunger: 0, thirst: 100, exhaustion: 100, stress: 99, health: 5, mightiness: 10 });
		game.ctx.world.buildings[0].fuel = 0;
		game.ctx.character.look = 'wimpy';
		game.pause(paused);
		game.returnAfter(3600);
		for (const good of ['hunger_pct', 'health_pct']) expect(game.fact(good)).toBeGreaterThanOrEqual(75);
		for (const need of ['thirst', 'exhaustion', 'stress']) expect(game.fact(need)).toBeLessThanOrEqual(25);
		expect(game.facts()).toMatchObject({ might: 'normal', size: 1, starving: false, fire_lit: true });
	});
	it('lets poison, fire and wounds pass without harm', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['poisoned', 'burning', 'moonstruck'] }));
		game.ctx.character.self.body.wounds.push({ part: 'torso', severity: 'critical', easesIn: 15 });
		game.returnAfter(WEEK);
		game.advance(5);
		expect(game.facts()).toMatchObject({ health: 150, bleeding: false, on_fire: false, moon_burned: false });
	});
	it('ends a beast form, with no hunger to pay for it', () => {
		const game = become(silentGame(), 'beaver');
		expect(ofType(game.returnAfter(60), 'form.changed')).toMatchObject([{ to: 'human', cause: 'absence' }]);
		expect(game.fact('hunger')).toBe(150);
	});
	it('ends a beast form however short it is', () => {
		const game = become(silentGame(), 'goose');
		game.returnAfter(15);
		expect(game.facts()).toMatchObject({ form: 'human', wereness: 0 });
	});
	it('brings no change, even on the night of the full moon', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { day: 11 }));
		game.returnAfter(430);
		game.advance(5);
		expect(game.facts()).toMatchObject({ full_moon: true, form: 'human' });
	});
	it('rests a sleeper, who is awake on return', () => {
		const game = gameWith({ exhaustion: 70 });
		game.command({ do: 'sleep' });
		game.returnAfter(180 + 192);
		expect(game.facts()).toMatchObject({ asleep: false, exhaustion: 0 });
	});
});
