import { describe, expect, it } from 'vitest';
import { openExport } from '../../src/cli/exported-game';
import { MONTHS } from '../../src/lib/daily/visitors/data';
import { setTime } from '../../src/lib/game/arrange';
import { Game } from '../../src/lib/game/game';
import { joinPacks } from '../../src/lib/game/packs/join-packs';
import { DAY_SECONDS, parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { describeClause } from '../../src/lib/kernel/conditions';
import { Library } from '../../src/lib/story/library';
import { data, ofType, silentGame } from '../support/game';
import { exampleFiles, packOf } from '../support/packs';
import { erect, give } from '../support/world';
import { shipped } from './shipped';
import { visitDaily } from './visitor';

const visitors = Object.entries(data.visitors);
const { storylets } = shipped.library;
const asking = (...clauses: string[]) =>
	storylets.filter(({ when }) => clauses.every((clause) => when.map(describeClause).includes(clause)));

/** How a clue may put each condition. */
const SAYS: [clause: RegExp, words: RegExp][] = [
	[/^phase = night/, /at night/],
	[/^phase = day/, /broad day|daylight|in the sun/],
	[/^phase != day/, /sundown|sun is down|dusk/],
	[/^raining/, /rain/],
	[/^tree_planted/, /tree/],
	[/^tree_days >= 7$/, /tree.*week/],
	[/^tree_days >= 14$/, /tree.*fortnight/],
	[/^tree_days >= 30$/, /tree a month/],
	[/^ornaments_up >= 1$/, /any ornament/],
	[/^ornaments_up >= 3$/, /three or more ornaments/],
	[/^ornaments_up >= 4$/, /four ornaments/],
	[/^camp_has.SHELTER/, /shelter/],
	[/^camp_has.WELL/, /well/]
];

describe('the visitors', () => {
	it('are at least 48, and some need what only the far valley has', () => {
		expect(visitors.length).toBeGreaterThanOrEqual(48);
		expect(
			visitors.filter(([, { likes }]) => ['GEM', 'RIME', 'PEAT', 'LANTERN', 'GLASS'].includes(likes[0]))
				.length
		).toBeGreaterThanOrEqual(5);
	});

	it.each(visitors)(
		'%s has a clue that names what it wants, and two meetings',
		(id, { clue, likes, when = [] }) => {
			const words = data.items[likes[0]].name
				.toLowerCase()
				.split(' ')
				.filter((word) => word.length > 2);
			expect(
				words.some((word) => clue.toLowerCase().includes(word)),
				`${words}`
			).toBe(true);
			for (const clause of when.map(describeClause))
				expect(clue).toMatch(SAYS.find(([kind]) => kind.test(clause))![1]);
			for (const meeting of ['first', 'later', 'again'])
				expect(asking(`visitor = ${id}`, `meeting = ${meeting}`)).toHaveLength(1);
		}
	);

	it.each(visitors)(
		'%s comes to a player who does as the clue says, if need be after others who like the same',
		(id, visitor) => {
			const month = ((MONTHS.indexOf(visitor.months?.[0] ?? 'mid spring') + 2) % 12) + 1;
			const game = silentGame(
				1,
				parseLocalTime(`2027-${String(month).padStart(2, '0')}-02`)! - 40 * DAY_SECONDS
			);
			game.command({ do: 'plant', kind: 'oak', name: 'A' });
			for (const type of ['SHELTER', 'WELL'] as const) erect(game, type);
			for (const ornament of ['spoon', 'bird', 'boat', 'mask']) {
				give(game, { [data.ornaments[ornament].item!]: 1 });
				game.command({ do: 'put_up', ornament });
			}
			game.returnAfter(40 * DAY_SECONDS);
			for (let day = 0; day < 5; day++) {
				game.act((ctx) => {
					setTime(ctx, { phase: /night|sundown|sun is down|dusk/.test(visitor.clue) ? 'night' : 'day' });
					ctx.world.raining = /rain/.test(visitor.clue);
				});
				give(game, { [visitor.likes[0]]: 1 });
				game.command({ do: 'leave_out', itemId: visitor.likes[0] });
				game.returnAfter(DAY_SECONDS);
				game.command({ do: 'meet_visitor' });
			}
			expect(game.fact(`visits_from.${id}`)).toBeGreaterThan(0);
		}
	);

	it('are all counted when she says that the last has come', () => {
		expect(asking(`visitors_met = ${visitors.length}`)).toHaveLength(1);
	});
});

it('every ornament and building is remembered by Maud and by Pip', () => {
	const things = [
		...Object.keys(data.ornaments),
		...Object.keys(data.buildings).filter((id) => id !== 'CAMPFIRE')
	];
	const voiced = (id: string) =>
		asking(`which = ${id}`).some(({ voices }) => voices.includes('maud') && voices.includes('pip'));
	expect(things.filter((id) => !voiced(id))).toEqual([]);
});

describe('the tree is planted', () => {
	it.each([1, 2, 3])('within ten visits of a new game (seed %i)', (seed) => {
		expect(visitDaily({ seed, days: 10 }).game.fact('tree_planted')).toBe(true);
	});

	it.each(['written', 'book'])('within a week by a released game at "%s"', (ending) => {
		const from = openExport(`tests/saves/released/ending-${ending}.json`, data).state;
		expect(visitDaily({ seed: 1, days: 7, from }).game.fact('tree_planted')).toBe(true);
	});
});

it('the example pack brings a kind of tree, a visitor and an ornament', () => {
	const joined = joinPacks(data, [packOf(exampleFiles())]);
	const game = Game.create({ data: joined.data, library: new Library(joined.files) }, { seed: 1 });
	game.command({ do: 'plant', kind: 'plane', name: 'A' });
	const heard = [1, 14].flatMap((days) => {
		game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
		give(game, { HUMBUG: 1 });
		game.command({ do: 'leave_out', itemId: 'HUMBUG' });
		game.returnAfter(days * DAY_SECONDS);
		const events = [...game.command({ do: 'meet_visitor' }), ...game.advance(30)];
		return [...events, ...game.command({ do: 'choose', index: 0 }), ...game.advance(30)];
	});
	const meetings = ofType(heard, 'story.ended').filter(({ kind }) => kind === 'conversation');
	expect(meetings.map(({ storylet }) => storylet)).toEqual(['inspector.first', 'inspector.later']);
	game.command({ do: 'put_up', ornament: 'spare_lamp' });
	expect([game.fact('tree_kind'), game.fact('displayed.spare_lamp')]).toEqual(['plane', true]);
});

it('a pack’s tree cannot put anything but a colour into the drawing', () => {
	const { problems } = packOf({ 'trees.yaml': `odd:\n  name: odd\n  summer: '"><script>'\n` });
	expect(problems).toMatchObject([
		{ line: 3, severity: 'error', message: expect.stringContaining('#aabbcc') }
	]);
});

it('a scenario that has the name of a table is still a scenario', () => {
	expect(packOf({ 'visitors.yaml': 'steps:\n  - wait: 1\n', 'a.ink': 'Hello.\n' }).problems).toEqual([]);
});
