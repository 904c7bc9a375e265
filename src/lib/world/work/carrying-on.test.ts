import { describe, expect, test } from 'vitest';
import { atLair } from '../../../../tests/support/bouts';
import { data, ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { give, play, standAt, summon, until, wild } from '../../../../tests/support/world';
import { beingOf } from '../../character';
import { setMeter } from '../../game/arrange';
import type { Game } from '../../game/game';
import { stepsLeftHere } from '../buildings/build';

describe('a building', () => {
	const CHEST = { do: 'build', type: 'STORAGE_CHEST', carryOn: true } as const;
	const { steps } = data.buildings.STORAGE_CHEST;
	const stepsDone = ({ ctx }: Game): number => steps - stepsLeftHere(ctx, CHEST.type);

	function withLogs(WOOD: number): Game {
		const game = silentGame();
		give(game, { WOOD });
		return game;
	}

	test.each([
		[undefined, 1],
		[true, steps]
	])('with carryOn %s gains %i steps', (carryOn, done) => {
		const game = withLogs(steps + 1);
		play(game, { ...CHEST, carryOn });
		expect([stepsDone(game), game.fact('has.WOOD')]).toEqual([done, steps + 1 - done]);
	});

	test('is carried on through a reload, an absence and an open panel', () => {
		const begun = withLogs(steps);
		begun.command(CHEST);
		until(begun, 'building.progressed', 10);
		const game = reloaded(begun);
		game.returnAfter(60);
		game.cover(true);
		until(game, 'building.constructed', 60);
		expect(game.fact('busy')).toBe(false);
	});

	test('stops when the logs run out, and says so', () => {
		const game = withLogs(3);
		game.command(CHEST);
		expect(ofType(game.advance(30), 'rejected')).toMatchObject([{ reason: 'MissingMaterials' }]);
		expect(stepsDone(game)).toBe(3);
	});

	test('stops at Stop', () => {
		const game = withLogs(steps);
		game.command(CHEST);
		until(game, 'building.progressed', 10);
		game.command({ do: 'stop' });
		game.advance(30);
		expect(stepsDone(game)).toBe(1);
	});

	test('stops when a creature threatens, before it strikes', () => {
		const game = withLogs(steps);
		standAt(game, wild(game, 'forest'));
		summon(game, 'wolf');
		const types = play(game, CHEST).map(({ type }) => type);
		expect(types).toContain('creature.threatens');
		expect(types).not.toContain('creature.struck');
	});
});

describe('a fight', () => {
	const fight = (targetAgentId: string) => ({ do: 'attack', targetAgentId, carryOn: true }) as const;
	const isUnhurt = ({ ctx }: Game, id: string): boolean => {
		const { health } = beingOf(ctx, id)!;
		return health.value === health.max;
	};

	test.each(['gloamer', 'wolf'])(
		'with the second creature here leaves a %s that came first alone',
		(kind) => {
			const begun = silentGame();
			const [first, second] = [summon(begun, kind), summon(begun, 'gloamer')];
			begun.command(fight(second));
			const game = reloaded(begun);
			const events = until(game, 'creature.killed', 60);
			expect(beingOf(game.ctx, second)?.dead).toBe(true);
			expect([isUnhurt(game, first), game.fact('busy')]).toEqual([true, false]);
			const named = new Set(ofType(events, 'attacked').map(({ which, creature }) => which ?? creature));
			expect([...named]).toEqual([kind === 'gloamer' ? second : 'gloamer']);
		}
	);

	test('is one blow without carryOn', () => {
		const game = silentGame();
		expect(
			ofType(play(game, { do: 'attack', targetAgentId: summon(game, 'boar') }), 'attacked')
		).toHaveLength(1);
	});

	test('is one blow at low health', () => {
		const game = silentGame();
		game.act((ctx) => setMeter(ctx, 'health', 50));
		expect(ofType(play(game, fight(summon(game, 'boar'))), 'attacked')).toHaveLength(1);
	});

	test('in an encounter is one blow while the creature is not open, and several once it is', () => {
		const game = atLair(silentGame(), 'bear');
		game.command({ do: 'rouse' });
		expect(ofType(play(game, fight('bear')), 'attacked')).toHaveLength(1);
		until(game, 'encounter.tell', 10);
		game.command({ do: game.fact('blow_told') });
		until(game, 'encounter.opening', 10);
		expect(ofType(play(game, fight('bear')), 'attacked').length).toBeGreaterThan(1);
		expect(game.fact('foe_open')).toBe(false);
	});
});
