import { describe, expect, test } from 'vitest';
import { data, ofType, silentGame } from '../../../tests/support/game';
import { knot, Sitting } from '../../../tests/support/story';
import { localTime } from '../kernel/calendar/visits';
import type { TimedEvent } from '../kernel/events';
import { setTime } from './arrange';
import type { Game } from './game';

const play = (game: Game, played: number): TimedEvent[] => game.passTime({ played, away: 0 });

describe('sleep', () => {
	const { speed } = data.character.sleep;

	test('is hurried up to the moment of waking, and no further', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { phase: 'night' }));
		game.command({ do: 'sleep' });
		const { night } = data.time.phaseSeconds;
		const start = game.ctx.clock.world;
		expect(ofType(play(game, night / speed + 2), 'woke')).toMatchObject([{ cause: 'dawn' }]);
		expect(game.ctx.clock.world - start).toBe(night + 2);
	});

	test('is not hurried while someone speaks to the sleeper, or behind a panel', () => {
		const sitting = new Sitting(knot('night', 'on: slept', 'Sleep well.')).do('sleep');
		expect([sitting.said, sitting.game.speed]).toEqual([['Sleep well.'], 1]);
		expect(sitting.listen().game.speed).toBe(speed);
		sitting.game.cover(true);
		expect(sitting.game.speed).toBe(1);
	});
});

describe('a telling', () => {
	const ending = (): Sitting =>
		new Sitting({
			'endings.ink': knot('written', 'on: talk; cutscene; priority: story', 'One.', 'Two.', '-> DONE')
		}).do('talk');

	test('stands still under a dialog', () => {
		const { game } = ending();
		game.cover(true);
		expect(play(game, 20)).toEqual([]);
		game.cover(false);
		expect(ofType(play(game, 20), 'speech')).toHaveLength(2);
	});

	test('that is an ending waits on its card, through a long frame and a reload, until it is dismissed', () => {
		const sitting = ending();
		expect(sitting.refusal('dismiss')).toBe('NoCardWaiting');
		sitting.keep(play(sitting.game, 25)).reload().keep(play(sitting.game, 25));
		expect([sitting.said, sitting.of('story.ended')]).toEqual([['One.', 'Two.'], []]);
		expect(sitting.do('dismiss').of('story.ended')).toMatchObject([{ completed: true }]);
		expect([sitting.game.speed, sitting.game.ctx.clock.holds]).toEqual([1, []]);
	});

	test('that is an ending needs no dismissing in game seconds', () => {
		expect(ending().wait(25).of('story.ended')).toMatchObject([{ completed: true }]);
	});
});

test('a glance away is no absence, but the wall clock is followed', () => {
	const game = silentGame();
	const { absentAfter } = data.time;
	const now = localTime(game.ctx) + absentAfter - 1;
	expect(ofType(game.passTime({ played: 0, away: absentAfter - 1 }, now), 'player.returned')).toEqual([]);
	expect([game.ctx.clock.world, localTime(game.ctx)]).toEqual([0, now]);
	const back = game.passTime({ played: 0, away: absentAfter }, now + absentAfter);
	expect(ofType(back, 'player.returned')).toMatchObject([{ seconds: absentAfter }]);
});
