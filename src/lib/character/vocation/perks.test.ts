import { describe, expect, it } from 'vitest';
import { reachLevel, refusal, slot } from '../../../../tests/support/character';
import { data, ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { practise, stat, statusView } from '..';

const cleanStroke = {
	do: 'select_perk',
	skillId: 'WOODCUTTING',
	milestone: 50,
	perkId: 'WOODCUTTING_CLEAN_STROKE'
};

describe('slots', () => {
	it('are offered to a skill once, on its eighth use', () => {
		const game = silentGame();
		const offers = Array.from(
			{ length: 10 },
			() =>
				ofType(
					game.act((ctx) => practise(ctx, 'MINING')),
					'skill.recommended'
				).length
		);
		expect(offers).toEqual([0, 0, 0, 0, 0, 0, 0, 1, 0, 0]);
	});
	it('number 8, and one more every ten levels', () => {
		const game = silentGame();
		const counts = [9, 10, 35].map(
			(level) => (reachLevel(game, level), statusView(game.ctx).skills.slotCount)
		);
		expect(counts).toEqual([8, 9, 11]);
	});
	it.each([
		['UnknownSkill', 'constructor', 1],
		['SlotIndexOutOfRange', 'MINING', 8],
		['SlotIndexOutOfRange', 'MINING', -1],
		['SkillAlreadySlotted', 'WOODCUTTING', 1],
		['SkillSlotOccupied', 'MINING', 0],
		['SkillNotRecommended', 'MINING', 1]
	])('refuse with %s', (reason, skillId, slotIndex) => {
		const game = silentGame();
		slot(game, 'WOODCUTTING', 1);
		expect(refusal(game.command({ do: 'equip_skill', skillId, slotIndex }))).toBe(reason);
	});
});

describe('perks', () => {
	it('are offered as a slotted skill crosses 50', () => {
		const game = silentGame();
		slot(game, 'AWARENESS', 4.88);
		expect(
			refusal(game.command({ ...cleanStroke, skillId: 'AWARENESS', perkId: 'AWARENESS_SECOND_LOOK' }))
		).toBe('MilestoneNotReached');
		expect(
			ofType(
				game.act((ctx) => practise(ctx, 'AWARENESS')),
				'perk.offered'
			)
		).toMatchObject([{ skill: 'AWARENESS', milestone: 50 }]);
	});
	it('are all offered to a skill that is slotted late', () => {
		expect(ofType(slot(silentGame(), 'MELEE', 15), 'perk.offered').map(({ milestone }) => milestone)).toEqual(
			[50, 100, 150]
		);
	});
	it('add to the slot’s own bonus, and last through a reload', () => {
		const game = silentGame();
		slot(game, 'WOODCUTTING', 5);
		game.command(cleanStroke);
		expect(stat(reloaded(game).ctx, 'chop_speed')).toBeCloseTo(1.15 * 1.25, 9);
	});
	it.each([
		['UnknownPerk', { perkId: 'toString' }],
		['PerkMismatch', { milestone: 100 }],
		['PerkMismatch', { skillId: 'MINING' }],
		['PerkAlreadyChosen', { perkId: 'WOODCUTTING_WORK_SONG' }]
	])('refuse with %s', (reason, change) => {
		const game = silentGame();
		slot(game, 'WOODCUTTING', 5);
		game.command(cleanStroke);
		expect(refusal(game.command({ ...cleanStroke, ...change }))).toBe(reason);
	});
	it('come two to every fork of every skill, each with an effect', () => {
		const forks = Object.values(data.perks)
			.filter((perk) => perk.ability ?? perk.stats)
			.map(({ skill, rank }) => `${skill} ${rank}`);
		expect(forks).toEqual(
			Object.keys(data.skills).flatMap((skill) =>
				[50, 50, 100, 100, 150, 150].map((rank) => `${skill} ${rank}`)
			)
		);
	});
});
