import { describe, expect, it } from 'vitest';
import { lineage } from '../../src/lib/character/vocation/classes';
import { chosenPerks } from '../../src/lib/character/vocation/perks';
import { Game, type Content } from '../../src/lib/game/game';
import type { BotOptions } from '../../src/lib/playtest/bot/play';
import { DOINGS, unfillable } from '../../src/lib/playtest/bot/options';
import { everything, idleOf } from '../../src/lib/playtest/idle';
import { observeBot, type Observation } from '../../src/lib/playtest/observe';
import { ofType } from '../support/game';
import { playRarities } from './rarities';
import { shipped } from './shipped';

const SEEDS = [1, 2];

function rates(temperament: BotOptions['temperament'], minutes: number, content: Content = shipped) {
	const growths = SEEDS.map((seed) => observeBot(content, { seed, minutes, temperament }).growth);
	return {
		xp: growths.map(({ xpAMinute }) => xpAMinute),
		worth: growths.map(({ worthAMinute }) => worthAMinute)
	};
}

let long: Observation | undefined;
const longDiligent = (): Observation =>
	(long ??= observeBot(shipped, { seed: 1, temperament: 'diligent', minutes: 900 }));

function expectClassInActTwo({ milestones }: Observation): void {
	expect(milestones['a class']).toBeGreaterThan(milestones['act 2'] ?? Infinity);
	expect(milestones['a class']).toBeLessThan(milestones['act 3'] ?? Infinity);
}

function expectWholeGrowth(seen: Observation): void {
	expectClassInActTwo(seen);
	expect(Object.keys(seen.milestones)).toEqual(expect.arrayContaining(['an evolution', 'a rank-150 perk']));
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

describe('growth', () => {
	it('brings the diligent bot a class in act two, and an evolution and a last perk within 15 hours', () => {
		expectWholeGrowth(longDiligent());
	});

	it('does the same for a daily visitor within 180 visits', () => {
		expectWholeGrowth(
			observeBot(shipped, {
				seed: 1,
				temperament: 'story',
				minutes: 5,
				days: 180,
				until: (game) =>
					lineage(game.ctx).length === 2 &&
					chosenPerks(game.ctx).some((id) => shipped.data.perks[id]?.rank === 150)
			})
		);
	});
});

describe('five games of the bots, with the rarities played on purpose,', () => {
	it('leave nothing idle but what bots.yaml gives a reason for', () => {
		const games = [
			{ temperament: 'careless', seed: 2, minutes: 600 },
			{ temperament: 'careless', seed: 3, minutes: 600 },
			{ temperament: 'greedy', seed: 2, minutes: 40 },
			{ temperament: 'greedy', seed: 3, minutes: 40 }
		] as const;
		const met = [longDiligent().met, ...games.map((game) => observeBot(shipped, game).met), playRarities()];
		const { unexplained } = idleOf(shipped.data, met);
		expect(unexplained).toEqual([]);
		expect(everything(shipped.data)).toEqual(expect.arrayContaining(Object.keys(shipped.data.bots.idle)));
	}, 600_000);
});

describe('the story bot, eating and working as players do,', () => {
	it.each(SEEDS)('is mostly normal, seldom wimpy, and has a class in act two (seed %i)', (seed) => {
		const seen = observeBot(shipped, { seed, minutes: 90, temperament: 'story' });
		expect(seen.growth.might.wimpy).toBeLessThan(0.1);
		expect(seen.growth.might.normal).toBeGreaterThan(0.5);
		expectClassInActTwo(seen);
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
