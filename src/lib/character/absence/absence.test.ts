import { describe, expect, it } from 'vitest';
import { become, gameWith } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import { ingest } from '..';

const WEEK = 7 * 86_400;

describe('absence', () => {
	it('counts as time at the usual rates', () => {
		const game = silentGame();
		game.returnAfter(192);
		expect(game.facts()).toMatchObject({ hunger: 120, stress: 20, exhaustion: 10 });
	});
	it('takes no gauge past its last quarter', () => {
		const game = gameWith({ exhaustion: 20 });
		game.returnAfter(WEEK);
		expect(game.facts()).toMatchObject({
			hunger: 37.5,
			thirst: 75,
			exhaustion: 75,
			stress: 75,
			mightiness: 25,
			health: 150,
			form: 'human'
		});
	});
	it('neither worsens nor improves a gauge already there', () => {
		const meters = { hunger: 0, thirst: 100, stress: 99, health: 5, mightiness: 10 };
		const game = gameWith(meters);
		game.returnAfter(WEEK);
		expect(game.facts()).toMatchObject(meters);
	});
	it('lets poison, fire and wounds pass without harm', () => {
		const game = silentGame();
		game.act((ctx) => ingest(ctx, { effects: ['poisoned', 'burning', 'moonstruck'] }));
		game.ctx.character.self.body.wounds.push({ part: 'torso', severity: 'critical', easesIn: 15 });
		game.returnAfter(WEEK);
		game.advance(5);
		expect(game.facts()).toMatchObject({ health: 150, bleeding: false, on_fire: false, moon_burned: false });
	});
	it('ends a beast form, leaving hunger no lower than a quarter', () => {
		const game = become(silentGame(), 'beaver');
		expect(ofType(game.returnAfter(60), 'form.changed')).toMatchObject([{ to: 'human', cause: 'absence' }]);
		expect(game.fact('hunger')).toBe(37.5);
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
		expect(game.facts()).toMatchObject({ asleep: false, exhaustion: 10 });
	});
});
