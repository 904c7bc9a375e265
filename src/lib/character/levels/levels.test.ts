import { describe, expect, it } from 'vitest';
import { reachLevel, refusal } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { awardXp, statusView } from '..';
import { xpToLeave } from './levels';

describe('levels', () => {
	it('cost 57 at level 0, 1,110 at 9 and 65,100 at 99', () => {
		expect([0, 9, 99].map(xpToLeave)).toEqual([57, 1110, 65_100]);
	});
	it('are all granted by one award, each with 2 points', () => {
		const game = silentGame();
		expect(
			ofType(
				game.act((ctx) => awardXp(ctx, 57 + 126 + 207 + 10)),
				'level.gained'
			)
		).toHaveLength(3);
		expect(game.facts()).toMatchObject({ level: 3, xp: 10, unspent_points: 6 });
	});
	it('stop at 100', () => {
		const game = silentGame();
		game.act((ctx) => awardXp(ctx, Infinity));
		expect(game.facts()).toMatchObject({ level: 100, xp: 0, unspent_points: 200 });
	});
	it('raise the pools by the formula, and refill nothing', () => {
		const game = silentGame();
		reachLevel(game, 50);
		game.command({
			do: 'allocate_points',
			deltas: { STRENGTH: 40, CONSTITUTION: 15, DEXTERITY: 25, INTELLIGENCE: 6 }
		});
		// 187.5 + 50 × 60 / 127.5 = 211.03; 125 + 50 × 40 / 127.5 = 140.69
		expect(statusView(game.ctx).meters).toMatchObject({
			health: { value: 150, max: 211 },
			stamina: { value: 100, max: 140 },
			mana: { value: 20, max: 50 }
		});
	});
});

describe('attribute points', () => {
	it('in constitution slow the needs by a hundredth each', () => {
		const game = silentGame();
		reachLevel(game, 1);
		game.command({ do: 'allocate_points', deltas: { CONSTITUTION: 2 } });
		game.advance(96);
		expect(game.fact('stress')).toBeCloseTo(9.801, 9);
	});
	it('announce each milestone crossed', () => {
		const game = silentGame();
		reachLevel(game, 100);
		const events = game.command({ do: 'allocate_points', deltas: { LUCK: 198 } });
		expect(ofType(events, 'attribute.milestone').map(({ milestone }) => milestone)).toEqual([50, 100, 200]);
		expect([game.fact('attribute.luck'), game.fact('unspent_points')]).toEqual([200, 2]);
	});
	it.each([
		['InsufficientPoints', { STRENGTH: 2, LUCK: 1 }],
		['NegativePoints', { STRENGTH: 3, LUCK: -1 }],
		['NoPointsGiven', {}],
		['AttributeAtLimit', { DEXTERITY: 2 }],
		['InvalidArguments', { CHARM: 1 }],
		['InvalidArguments', { LUCK: 0.5 }]
	])('are refused with %s for %o, and nothing changes', (reason, deltas) => {
		const game = silentGame();
		reachLevel(game, 1);
		game.ctx.character.attributes.dexterity = 254;
		const before = game.save();
		expect(refusal(game.command({ do: 'allocate_points', deltas }))).toBe(reason);
		expect(game.save()).toEqual(before);
	});
});
