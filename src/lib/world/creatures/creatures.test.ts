import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import {
	become,
	erect,
	give,
	nextDoor,
	play,
	standAt,
	summon,
	until,
	wild
} from '../../../../tests/support/world';
import { setMeter, setStats } from '../../character';
import type { Game } from '../../game/game';
import { setTime } from '../../game/arrange';
import type { TimedEvent } from '../../kernel/events';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const FIERCE = ['wolf', 'thornback', 'frostling'];

function inTheWoods(seed = 1): Game {
	const game = silentGame(seed);
	standAt(game, wild(game, 'forest'));
	return game;
}

function sureHanded(game: Game): Game {
	setStats(game.ctx.character.self, 'test', { accuracy: 100, evasion: -100 });
	return game;
}

function fight(game: Game, targetAgentId: string): TimedEvent[] {
	const events: TimedEvent[] = [];
	while (!game.whyNot({ do: 'attack', targetAgentId }))
		events.push(...play(game, { do: 'attack', targetAgentId }));
	return events;
}

test('nothing comes by the first day, and a gloamer comes to camp at the first dusk', () => {
	for (const seed of SEEDS) {
		const game = silentGame(seed);
		game.advance(300);
		expect(game.ctx.world.creatures).toEqual([]);
		expect(ofType(game.advance(60), 'creature.appeared')[0]?.creature).toBe('gloamer');
	}
});

test('a gloamer that is let alone does no harm, and goes', () => {
	const game = silentGame();
	summon(game, 'gloamer');
	expect(types(until(game, 'creature.left', 151))).not.toContain('creature.threatens');
});

test('a gloamer is safely killed by a beginner, and leaves enough meat for the change', () => {
	for (const seed of SEEDS) {
		const game = silentGame(seed);
		expect(ofType(fight(game, summon(game, 'gloamer')), 'creature.killed')).toHaveLength(1);
		play(game, { do: 'pickup', dropId: 'MONSTER_MEAT' });
		expect(game.fact('has.MONSTER_MEAT')).toBe(2);
		expect(game.fact('health')).toBeGreaterThan(135);
	}
});

const ROAMING = Object.keys(data.creatures).filter((kind) => !(kind in data.encounters));

test.each(ROAMING)('a %s turns up where and when it haunts', (kind) => {
	const game = silentGame();
	const { phases, terrains, cursed } = data.creatures[kind]?.haunts ?? { phases: [], terrains: [] };
	const seen = new Set<string>();
	setStats(game.ctx.character.self, 'test', { invincible: 1 });
	standAt(game, cursed ? 'stones' : wild(game, terrains[0] ?? ''));
	for (let stirs = 0; stirs < 300 && !seen.has(kind); stirs++) {
		game.act((ctx) => [setTime(ctx, { day: 5, phase: phases[0] }), setMeter(ctx, 'stress', 0)]);
		game.advance(20);
		for (const creature of game.ctx.world.creatures.splice(0)) seen.add(creature.kind);
	}
	expect(seen).toContain(kind);
});

test.each(FIERCE)('a %s gives six seconds of warning before its first blow', (kind) => {
	const game = inTheWoods();
	summon(game, kind);
	const events = until(game, 'creature.struck', 30);
	const [threat, blow] = [ofType(events, 'creature.threatens')[0], ofType(events, 'creature.struck')[0]];
	expect(Number(blow?.t) - Number(threat?.t)).toBeGreaterThanOrEqual(6);
	expect(game.fact('in_danger')).toBe(true);
});

test('a boar warns, too, when it has been struck', () => {
	const game = inTheWoods();
	const events = [
		...play(game, { do: 'attack', targetAgentId: summon(game, 'boar') }),
		...until(game, 'creature.struck', 15)
	];
	expect(types(events)).toContain('creature.threatens');
});

test.each<[string, (game: Game) => unknown]>([
	['a lit fire', (game) => erect(game, 'CAMPFIRE')],
	['a wall', (game) => erect(game, 'WOODEN_WALL')],
	['a haven', (game) => standAt(game, 'stage')]
])('%s keeps a thornback from starting anything', (_, protect) => {
	const game = inTheWoods();
	protect(game);
	summon(game, 'thornback', nextDoor(game));
	expect(types(game.advance(80))).not.toContain('creature.threatens');
});

test('a thornback strikes from the next place, where a wolf must come over first', () => {
	const standing = ['thornback', 'wolf'].map((kind) => {
		const game = inTheWoods();
		const id = summon(game, kind, nextDoor(game));
		until(game, 'creature.struck', 30);
		return game.fact(`creature_distance.${id}`);
	});
	expect(standing).toEqual([1, 0]);
});

test('a blow that lands breaks off work', () => {
	const game = sureHanded(inTheWoods());
	summon(game, 'wolf');
	until(game, 'creature.threatens', 10);
	game.advance(3);
	game.command({ do: 'harvest', itemId: 'WOOD' });
	expect(ofType(game.advance(6), 'job.stopped')).toMatchObject([{ cause: 'blow' }]);
});

test.each(FIERCE)('flight from a %s works at the last moment, laden and with no stamina', (kind) => {
	const game = sureHanded(inTheWoods());
	summon(game, kind);
	give(game, { STONE: 200 });
	until(game, 'creature.threatens', 10);
	game.advance(5);
	game.act((ctx) => setMeter(ctx, 'stamina', 0));
	const events = [...play(game, { do: 'flee' }), ...game.advance(25)];
	expect(ofType(events, 'fled')).toMatchObject([{ creature: kind }]);
	expect([game.fact('health'), game.fact('in_danger')]).toEqual([150, false]);
});

test('flight works on the island, where there is nowhere to go', () => {
	const game = silentGame();
	standAt(game, 'island');
	summon(game, 'wolf');
	play(game, { do: 'flee' });
	expect([game.fact('place'), game.fact('creature')]).toEqual(['island', 'none']);
});

test.each([20, 86_400])(
	'nothing strikes in an absence of %i seconds, or after it without a new warning',
	(seconds) => {
		const game = sureHanded(inTheWoods());
		summon(game, 'wolf');
		until(game, 'creature.threatens', 10);
		expect(types([...game.returnAfter(seconds), ...game.advance(8)])).not.toContain('creature.struck');
	}
);

test('a creature tires of a woodcutter who takes three blows and gives none', () => {
	const game = sureHanded(inTheWoods());
	summon(game, 'wolf');
	expect(ofType(until(game, 'creature.left', 60), 'creature.struck')).toHaveLength(3);
});

test('a creature leaves a fainted woodcutter alone', () => {
	const game = inTheWoods();
	summon(game, 'wolf');
	until(game, 'creature.threatens', 10);
	game.ctx.character.self.fainted = true;
	expect(types(game.advance(10))).not.toContain('creature.struck');
});

test('a blow does the damage of the weapon times might, to a part of the body', () => {
	const blows = [50, 100].map((mightiness) => {
		const game = sureHanded(silentGame());
		game.act((ctx) => setMeter(ctx, 'mightiness', mightiness));
		return ofType(play(game, { do: 'attack', targetAgentId: summon(game, 'boar') }), 'attacked')[0];
	});
	expect(blows.map((blow) => blow?.damage)).toEqual([14, 28]);
	expect(blows[0]?.part).not.toBe('');
});

test('a bow kills in the next place, and the spoils lie there', () => {
	const game = sureHanded(silentGame());
	const there = nextDoor(game);
	give(game, { BOW: 1 });
	play(game, { do: 'equip_item', instanceId: 'BOW', slot: 'MAIN_HAND' });
	expect(ofType(fight(game, summon(game, 'hare', there)), 'attacked')).toMatchObject([
		{ ranged: true, hit: true }
	]);
	expect(game.fact('at_hand.MEAT')).toBe(0);
	standAt(game, there);
	expect(game.fact('at_hand.MEAT')).toBe(1);
});

test('a hare that is missed runs off', () => {
	const game = silentGame();
	setStats(game.ctx.character.self, 'test', { accuracy: -100 });
	play(game, { do: 'attack', targetAgentId: summon(game, 'hare') });
	expect(ofType(game.advance(2), 'creature.left')).toMatchObject([{ creature: 'hare' }]);
});

test('something soon comes to face a moose, who fights it without a weapon', () => {
	const game = sureHanded(silentGame());
	become(game, 'moose');
	until(game, 'creature.appeared', 6);
	expect(ofType(fight(game, 'gloamer'), 'attacked')[0]?.damage).toBe(22);
});

test.each(ROAMING.filter((kind) => data.creatures[kind]?.attack))(
	'a %s does no heavy wound and takes nothing off, though the woodcutter is wimpy and never hits back twice',
	(kind) => {
		const events = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((seed) => {
			const game = silentGame(seed);
			standAt(game, wild(game, 'forest'));
			game.act((ctx) => setMeter(ctx, 'mightiness', 0));
			game.command({ do: 'attack', targetAgentId: summon(game, kind) });
			return game.advance(40);
		});
		expect(ofType(events, 'creature.struck').length).toBeGreaterThan(0);
		expect(ofType(events, 'wounded').filter(({ severity }) => /heavy|critical/.test(severity))).toEqual([]);
		expect(ofType(events, 'part.severed')).toEqual([]);
	}
);
