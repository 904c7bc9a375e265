import { describe, expect, it } from 'vitest';
import { setSkill } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { setTime } from '../../game/arrange';
import { attempt, chanceOf, mergeChallenges, practise, rankOf } from '..';
import { effectiveLevel, standing } from './skills';

describe('a skill', () => {
	it('recharges by the square of the time, from reuse × its last charge', () => {
		// Woodcutting recharges in 6 seconds, with a reuse of 0.6.
		const game = silentGame();
		const charge = () => standing(game.ctx, 'WOODCUTTING').charge;
		practise(game.ctx, 'WOODCUTTING');
		expect(charge()).toBeCloseTo(0.6, 9);
		game.advance(3);
		expect(charge()).toBeCloseTo(0.7, 9);
		practise(game.ctx, 'WOODCUTTING');
		expect(charge()).toBeCloseTo(0.42, 9);
		game.advance(7);
		expect(charge()).toBe(1);
	});
	it('loses 10 · log10 of its charge', () => {
		const game = setSkill(silentGame(), 'BARTERING', 8);
		game.ctx.character.skills.BARTERING!.usedAt = 0;
		expect(effectiveLevel(game.ctx, 'BARTERING')).toBeCloseTo(8 - 3.0103, 4);
	});
	it.each([
		[1, 10],
		[31, 9.91175],
		[61, 7.50168],
		[400, 5.00168]
	])('of level 10 stands on day %d at %d', (day, practical) => {
		const game = setSkill(silentGame(), 'AWARENESS', 10);
		game.ctx.character.skills.AWARENESS!.usedAt = 0;
		game.act((ctx) => setTime(ctx, { day }));
		expect(standing(game.ctx, 'AWARENESS').practical).toBeCloseTo(practical, 4);
		expect(game.fact('skill.AWARENESS')).toBe(100);
	});
	it('recovers a twentieth of what was lost, then grows', () => {
		const game = setSkill(silentGame(), 'AWARENESS', 4, 2);
		practise(game.ctx, 'AWARENESS', 5);
		// 0.142 × 0.6561 / (2.9 × 2)
		expect(game.ctx.character.skills.AWARENESS?.theoretical).toBeCloseTo(4.016063, 5);
		expect(game.ctx.character.skills.AWARENESS?.practical).toBeCloseTo(2.116063, 5);
	});
	// Everyday work keeps up with a skill past level 2, so level T takes about ∫ 0.9^-T / 0.142 uses.
	it.each([
		[50, 60],
		[150, 272]
	])('reaches rank %d in about %d uses', (rank, about) => {
		const { ctx } = silentGame();
		let uses = 0;
		for (; rankOf(ctx, 'AWARENESS') < rank; uses++) practise(ctx, 'AWARENESS');
		expect(Math.abs(uses - about)).toBeLessThan(5);
	});
});

describe('a challenge', () => {
	it.each([
		[0, 0.5],
		[-10, 0.95],
		[10, 0.05]
	])('of level %d is passed by a beginner with chance %d', (level, chance) => {
		const game = silentGame();
		const challenge = { skills: ['AWARENESS'], level };
		expect(chanceOf(game.ctx, challenge)).toBeCloseTo(chance, 9);
		const tries = Array.from({ length: 4000 }, () => attempt(setSkill(game, 'AWARENESS', 0).ctx, challenge));
		expect(Math.abs(tries.filter(({ success }) => success).length / 4000 - chance)).toBeLessThan(0.025);
	});
	it('averages its skills', () => {
		const game = setSkill(silentGame(), 'MELEE', 12);
		expect(chanceOf(game.ctx, { skills: ['MELEE', 'AWARENESS'], level: 6 })).toBeCloseTo(0.5, 5);
	});
	it('blames the weaker skill ten times as often when it is ten levels behind', () => {
		const game = silentGame();
		const challenge = { skills: ['MELEE', 'AWARENESS'], level: 90, message: 'Too dark.' };
		const blamed = Array.from(
			{ length: 2000 },
			() => attempt(setSkill(setSkill(game, 'AWARENESS', 0), 'MELEE', 10).ctx, challenge).blamed
		);
		expect(Math.abs(blamed.filter((skill) => skill === 'MELEE').length / 2000 - 1 / 11)).toBeLessThan(0.02);
		expect(ofType(game.advance(0), 'challenge.failed')[0]).toMatchObject({
			skill: blamed[0],
			message: 'Too dark.'
		});
	});
	it('merges by joining skills and adding levels; one with no skills is no challenge', () => {
		const one = { skills: ['MELEE', 'AWARENESS'], level: 2 };
		const none = { skills: [], level: 9 };
		expect(mergeChallenges(one, { skills: ['MELEE', 'MINING'], level: 3 })).toEqual({
			skills: ['MELEE', 'AWARENESS', 'MINING'],
			level: 5
		});
		expect([mergeChallenges(one, none), mergeChallenges(none, one)]).toEqual([one, one]);
		expect(attempt(silentGame().ctx, none).success).toBe(true);
	});
});
