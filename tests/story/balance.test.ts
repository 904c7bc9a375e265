import { describe, expect, it } from 'vitest';
import { Game, type Content } from '../../src/lib/game/game';
import { playBot, type BotOptions } from '../../src/lib/playtest/bot/play';
import { DOINGS, unfillable } from '../../src/lib/playtest/bot/options';
import { observeBot } from '../../src/lib/playtest/observe';
import { ofType } from '../support/game';
import { shipped } from './shipped';

const SEEDS = [1, 2];

function rates(temperament: BotOptions['temperament'], minutes: number, content: Content = shipped) {
	const growths = SEEDS.map((seed) => observeBot(content, { seed, minutes, temperament }).growth);
	return {
		xp: growths.map(({ xpAMinute }) => xpAMinute),
		worth: growths.map(({ worthAMinute }) => worthAMinute)
	};
}

describe('the greedy bot', () => {
	const diligent = rates('diligent', 45);
	const mean = (numbers: number[]): number => numbers.reduce((sum, one) => sum + one) / numbers.length;

	it('can give every command of the catalogue', () => {
		expect(DOINGS.flatMap(unfillable)).toEqual([]);
	});

	it('at its best earns more than the diligent bot, and less than three times as much', () => {
		const greedy = rates('greedy', 45);
		expect(Math.max(...greedy.worth)).toBeGreaterThan(mean(diligent.worth));
		expect(Math.max(...greedy.worth)).toBeLessThan(3 * mean(diligent.worth));
		expect(Math.max(...greedy.xp)).toBeLessThan(3 * mean(diligent.xp));
	});

	it('finds a farm when the limits on rewards are taken away', () => {
		const data = structuredClone(shipped.data);
		data.character.rewards.sinking.atOnce = Infinity;
		for (const kind of Object.values(data.character.rewards.kinds))
			Object.assign(kind, { seconds: 0, repeat: undefined });
		const { worth } = rates('greedy', 30, { ...shipped, data });
		expect(Math.max(...worth)).toBeGreaterThan(3 * mean(diligent.worth));
	});
});

describe.each<[string, BotOptions]>([
	['the diligent bot, within 15 hours,', { seed: 1, temperament: 'diligent', minutes: 900 }],
	['a daily visitor, within 180 visits,', { seed: 1, temperament: 'story', minutes: 5, days: 180 }]
])('%s', (_, options) => {
	it('chooses a class in act two, and then an evolution and a rank-150 perk', () => {
		const reached: { classInAct?: number; evolution?: true; lastPerk?: true } = {};
		playBot(shipped, {
			...options,
			until: () => Boolean(reached.evolution && reached.lastPerk),
			onEvent(event, game) {
				if (event.type === 'class.chosen' && event.evolution) reached.evolution = true;
				else if (event.type === 'class.chosen') reached.classInAct = game.fact('act');
				if (event.type === 'perk.chosen' && shipped.data.perks[event.perk]?.rank === 150)
					reached.lastPerk = true;
			}
		});
		expect(reached).toEqual({ classInAct: 2, evolution: true, lastPerk: true });
	}, 300_000);
});

describe('the story bot, eating and working as players do,', () => {
	it.each(SEEDS)('is mostly normal, seldom wimpy, and has a class in act two (seed %i)', (seed) => {
		const { growth, milestones } = observeBot(shipped, { seed, minutes: 90, temperament: 'story' });
		expect(growth.might.wimpy).toBeLessThan(0.1);
		expect(growth.might.normal).toBeGreaterThan(0.5);
		expect(milestones['a class']).toBeGreaterThan(milestones['act 2'] ?? Infinity);
		expect(milestones['a class']).toBeLessThan(milestones['act 3'] ?? Infinity);
	});
});

it('Maud has a remark of its own for every class and evolution', () => {
	const remarks = Object.entries(shipped.data.classes).map(([classId, { from = null }]) => {
		const game = Game.create(shipped, { seed: 1 });
		Object.assign(game.ctx.character.vocation, { class: from, offer: [classId] });
		const events = [
			...game.command({ do: from ? 'select_evolution' : 'select_class', classId }),
			...game.advance(5)
		];
		return ofType(events, 'speech').find(({ storylet }) => storylet === 'callings.chosen');
	});
	expect(new Set(remarks.flatMap((remark) => remark?.line ?? [])).size).toBe(8 + 24);
});
