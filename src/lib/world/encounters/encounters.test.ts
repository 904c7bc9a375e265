import { describe, expect, test } from 'vitest';
import { atLair, fightOut, rightAnswer, TACTICS, type Tactic } from '../../../../tests/support/bouts';
import { data, ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { become, give, play, standAt, until } from '../../../../tests/support/world';
import { BEASTS } from '../../character/forms/state';
import { setTime } from '../../game/arrange';
import { distance } from '../map/hex';
import { nodeOf } from '../map/nodes';
import type { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);
const KINDS = Object.keys(data.encounters);

function bouts(kind: string, tactic: Tactic, prepare: (game: Game) => unknown = () => {}) {
	return SEEDS.map((seed) => {
		const game = atLair(silentGame(seed), kind);
		prepare(game);
		return { game, events: fightOut(game, tactic) };
	});
}

function wins(played: { game: Game }[], kind: string): number {
	return played.filter(({ game }) => game.fact(`settled.${kind}`)).length;
}

function harm(events: TimedEvent[]): number {
	return ofType(events, 'hurt').reduce((sum, { amount }) => sum + amount, 0);
}

function arm(game: Game): void {
	give(game, { SHIELD: 1, JERKIN: 1 });
	play(game, { do: 'equip_item', instanceId: 'SHIELD', slot: 'OFF_HAND' });
	play(game, { do: 'equip_item', instanceId: 'JERKIN', slot: 'CHEST' });
}

function roused(kind = 'bear'): Game {
	const game = atLair(silentGame(), kind);
	game.command({ do: 'rouse' });
	return game;
}

describe.each(Object.entries(data.encounters))('the %s', (kind, { lair, parley, gives }) => {
	test('keeps at least four hexes from camp', () => {
		for (const { ctx } of SEEDS.map((seed) => silentGame(seed)))
			expect(distance(nodeOf(ctx, lair), nodeOf(ctx, 'camp'))).toBeGreaterThanOrEqual(4);
	});

	test('kills nobody who runs from it, however late and with no bandage', () => {
		const late: Tactic = (game) => (game.fact('health') <= 50 ? { do: 'flee' } : undefined);
		const fled = bouts(kind, late).filter(({ events }) => ofType(events, 'fled').length > 0);
		expect(fled.length).toBeGreaterThan(0);
		for (const { game } of fled) {
			const bittenSince = ofType(game.advance(68), 'wounded').length > 0;
			expect(game.fact('dead')).toBe(false);
			if (!bittenSince) expect(game.fact('bleeding')).toBe(false);
		}
	});

	test('does nothing to someone who stays in its lair all day and night', () => {
		const game = atLair(silentGame(), kind);
		expect(ofType(game.advance(480), 'creature.appeared').map(({ creature }) => creature)).not.toContain(
			kind
		);
		expect(game.fact('count.encounter.began')).toBe(0);
	});

	test('leaves whoever stands still senseless or dead, and heavily wounded', () => {
		for (const { game, events } of bouts(kind, TACTICS.standStill)) {
			expect(game.fact('conscious')).toBe(false);
			expect(ofType(events, 'wounded').map(({ severity }) => severity)).toEqual(
				expect.arrayContaining([expect.stringMatching(/heavy|critical/)])
			);
		}
	});

	test('mostly beats a woodcutter who only swings', () => {
		expect(wins(bouts(kind, TACTICS.flail), kind)).toBeLessThan(SEEDS.length / 2);
	});

	test('is mostly struck down by one who comes armed and answers each blow, and armour tells', () => {
		const [armed, bare] = [bouts(kind, TACTICS.fence, arm), bouts(kind, TACTICS.fence)];
		expect(wins(armed, kind)).toBeGreaterThanOrEqual(SEEDS.length * 0.8);
		const [less, more] = [armed, bare].map((played) => harm(played.flatMap(({ events }) => events)));
		expect(less).toBeLessThan(more!);
	});

	test('is talked down with what it wants, which is used up, and gives its reward once', () => {
		const played = bouts(kind, TACTICS.talk, (game) => (arm(game), give(game, parley.wants)));
		expect(wins(played, kind)).toBe(SEEDS.length);
		for (const { game, events } of played) {
			expect(ofType(events, 'parleyed')).toHaveLength(parley.words - 1);
			for (const item in parley.wants) expect(game.fact(`has.${item}`)).toBe(0);
			for (const item in gives) expect(game.fact(`has.${item}`)).toBe(1);
			expect(game.whyNot({ do: 'rouse' })?.reason).toBe('NothingToRouse');
		}
	});

	test('cannot be talked down empty-handed', () => {
		expect(wins(bouts(kind, TACTICS.talk), kind)).toBe(0);
	});
});

test('standing still can cost a limb, but never the head, in any shape', () => {
	const shapes = [() => {}, (game: Game) => become(game, 'beaver'), (game: Game) => become(game, 'goose')];
	const lost = KINDS.flatMap((kind) => shapes.flatMap((shape) => bouts(kind, TACTICS.standStill, shape)))
		.flatMap(({ events }) => ofType(events, 'part.severed'))
		.map(({ part }) => part);
	expect(lost).toEqual(expect.arrayContaining([expect.stringMatching(/Hand/)]));
	expect(lost).not.toContain('head');
});

test.each(['bear', 'thunder'])('the Moose can simply outlast the %s', (kind) => {
	const played = bouts(kind, TACTICS.flail, (game) => become(game, 'moose'));
	expect(wins(played, kind)).toBe(SEEDS.length);
});

test('every blow is told at least five seconds before it lands on someone who has not answered', () => {
	const { events } = bouts('thunder', TACTICS.flail)[0]!;
	const blows = ofType(events, 'creature.struck');
	expect(blows.length).toBeGreaterThan(0);
	for (const { t } of blows)
		expect(t - ofType(events, 'encounter.tell').findLast((tell) => tell.t <= t)!.t).toBeGreaterThanOrEqual(5);
});

test('the wrong answer leaves no opening', () => {
	const wrong: Tactic = (game) => {
		const answer = rightAnswer(game);
		return answer && { do: answer === 'guard' ? 'hide' : 'guard' };
	};
	for (const { events } of bouts('bear', wrong)) expect(ofType(events, 'encounter.opening')).toEqual([]);
});

test('running always works, even at the last moment, and it can be tried again from the start', () => {
	const game = roused();
	until(game, 'encounter.tell', 10);
	game.advance(6.5);
	expect(ofType(play(game, { do: 'flee' }), 'encounter.abandoned')).toHaveLength(1);
	game.advance(30);
	expect([game.fact('health'), game.fact('in_danger')]).toEqual([150, false]);
	standAt(game, 'den');
	give(game, { BERRY_JAM: 1 });
	expect(ofType(fightOut(game, TACTICS.talk), 'parleyed')).toHaveLength(2);
});

test('an absence ends it without harm', () => {
	const game = roused();
	until(game, 'encounter.tell', 10);
	game.returnAfter(60);
	game.advance(20);
	expect([game.fact('in_encounter'), game.fact('count.hurt')]).toEqual([false, 0]);
});

test('a reload in the middle of a blow changes nothing', () => {
	const game = roused('thunder');
	until(game, 'encounter.tell', 10);
	const again = reloaded(game);
	expect(rightAnswer(again)).toBe(rightAnswer(game));
	expect(again.advance(20)).toEqual(game.advance(20));
});

test('the Limelight is about only from the dusk of the full moon', () => {
	const isAbout = (day: number, phase: 'day' | 'dusk' | 'night'): boolean => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { day, phase }));
		standAt(game, 'kiln');
		return !game.whyNot({ do: 'rouse' });
	};
	expect([isAbout(10, 'night'), isAbout(11, 'day'), isAbout(12, 'dusk')]).toEqual([false, false, false]);
	expect([isAbout(11, 'dusk'), isAbout(11, 'night'), isAbout(31, 'dusk')]).toEqual([true, true, true]);
});

test('being let off is no armour for a second try', () => {
	const game = roused();
	play(game, { do: 'flee' });
	expect(game.fact('effect.let_off')).toBe(true);
	standAt(game, 'den');
	game.command({ do: 'rouse' });
	expect(game.fact('effect.let_off')).toBe(false);
});

test('dying in a lair loses nothing that is carried, and the creature is still there to be settled', () => {
	const killed = bouts('shears', TACTICS.standStill, (game) => give(game, { FIBER: 6, TICKET: 1 })).filter(
		({ game }) => game.fact('dead')
	);
	expect(killed.length).toBeGreaterThan(0);
	for (const { game } of killed) {
		play(game, { do: 'respawn' });
		expect(game.facts()).toMatchObject({ axe: 'hand', parts_lost: 0, place: 'camp' });
		expect([game.fact('has.FIBER'), game.fact('has.TICKET')]).toEqual([6, 1]);
		fightOut(atLair(game, 'shears'), TACTICS.talk);
		expect(game.fact('settled.shears')).toBe(true);
	}
});

test('a lost part is back after a long absence, but not after a short one', () => {
	const game = silentGame();
	game.ctx.character.self.body.severed = ['leftHand'];
	game.returnAfter(60);
	expect(game.fact('parts_lost')).toBe(1);
	game.returnAfter(86_400);
	expect(game.fact('parts_lost')).toBe(0);
});

test('twice the reading time gives twice as long to answer a blow and to use the opening', () => {
	const game = atLair(silentGame(), 'bear');
	game.ctx.options.readingTime = 2;
	game.command({ do: 'rouse' });
	until(game, 'encounter.tell', 10);
	expect(ofType(game.advance(12), 'creature.struck')).toEqual([]);
	game.command({ do: rightAnswer(game)! });
	until(game, 'encounter.opening', 2);
	game.advance(8);
	expect(game.fact('foe_open')).toBe(true);
	game.advance(3);
	expect(game.fact('foe_open')).toBe(false);
});

test('an idol can be bitten between a tell and its blow, and wins the fight', () => {
	const change: Tactic = (game, blow) =>
		rightAnswer(game) && game.fact('has.IDOL_MOOSE') > 0 ? { do: 'consume', itemId: 'IDOL_MOOSE' } : blow;
	const played = bouts('bear', change, (game) => give(game, { IDOL_MOOSE: 1 }));
	expect(wins(played, 'bear')).toBe(SEEDS.length);
});

test.each(BEASTS)(
	'the moon may make a %s of the woodcutter, who can still show the Limelight a mannequin',
	(beast) => {
		const played = bouts(
			'limelight',
			TACTICS.talk,
			(game) => (give(game, { MANNEQUIN: 1 }), become(game, beast))
		);
		expect(wins(played, 'limelight')).toBeGreaterThanOrEqual(SEEDS.length * 0.8);
	}
);
