import { describe, expect, it } from 'vitest';
import { reachLevel, refusal, setSkill, types } from '../../../../tests/support/character';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { stat, statusView } from '..';

function brawler(level: number) {
	const game = setSkill(setSkill(setSkill(silentGame(), 'MELEE', 6), 'BUILDING', 5), 'STORYTELLING', 2);
	return { game, events: reachLevel(game, level) };
}

describe('classes', () => {
	it('are offered at level 10: the two that fit best', () => {
		expect(types(brawler(9).events)).not.toContain('class.offered');
		expect(ofType(brawler(12).events, 'class.offered')).toMatchObject([
			{ one: 'SOLDIER', other: 'ENGINEER', evolution: false }
		]);
	});
	it('offer two of their own evolutions at 50, which add to their gifts', () => {
		const { game } = brawler(10);
		game.command({ do: 'select_class', classId: 'SOLDIER' });
		expect(refusal(game.command({ do: 'select_evolution', classId: 'COMMANDER' }))).toBe('NoClassOffered');
		reachLevel(game, 50);
		expect(statusView(game.ctx)).toMatchObject({
			pendingClassChoice: null,
			pendingEvolutionChoice: ['HEAVY_SOLDIER', 'COMMANDER']
		});
		game.command({ do: 'select_evolution', classId: 'HEAVY_SOLDIER' });
		expect(game.fact('class')).toBe('HEAVY_SOLDIER');
		expect(stat(game.ctx, 'absorption')).toBeCloseTo(0.3, 9);
		expect(refusal(game.command({ do: 'select_evolution', classId: 'COMMANDER' }))).toBe('AlreadyEvolved');
	});
	it('offer the evolution at once to someone who chose late, and are chosen only once', () => {
		const { game } = brawler(50);
		expect(types(game.command({ do: 'select_class', classId: 'ENGINEER' }))).toEqual([
			'class.chosen',
			'class.offered'
		]);
		expect(refusal(game.command({ do: 'select_class', classId: 'SOLDIER' }))).toBe('ClassAlreadyChosen');
	});
	it.each([
		['NoClassOffered', 9, 'select_class', 'SOLDIER'],
		['ClassNotOffered', 10, 'select_class', 'MEDIC'],
		['UnknownClass', 10, 'select_class', '__proto__'],
		['NoBaseClass', 50, 'select_evolution', 'SOLDIER']
	])('refuse with %s', (reason, level, command, classId) => {
		expect(refusal(brawler(level).game.command({ do: command, classId }))).toBe(reason);
	});
	it('number 8, with 3 evolutions each, and all do something', () => {
		const classes = Object.entries(data.classes).filter(([, { stats }]) => Object.keys(stats).length > 0);
		const evolutions = classes
			.filter(([, { from }]) => !from)
			.map(([id]) => classes.filter(([, { from }]) => from === id).length);
		expect(evolutions).toEqual([3, 3, 3, 3, 3, 3, 3, 3]);
	});
});
