import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { knot } from '../../../../tests/support/story';
import { Year } from '../../../../tests/support/threads';
import { standAt, withEditedData } from '../../../../tests/support/world';
import { Game } from '../../game/game';
import { almanac } from './almanac';

const INK = ['first', 'later']
	.map((meeting) => knot(meeting, `on: meeting; when: meeting = ${meeting}`, meeting, '* [Yes.]', '- Done.'))
	.join('');

const leaving = (itemId: string, start = '2027-04-13') =>
	new Year('{}', INK, start).give(itemId, 3).do('leave_out', { itemId });
const callers = (year: Year) =>
	year.of('visitor.came').map(({ visitor, meeting }) => `${visitor} ${meeting}`);
const meet = (year: Year) => {
	year.do('meet_visitor').listen();
	return year.fact('choosing') ? year.do('choose', { index: 0 }).listen() : year;
};

describe('what is left out', () => {
	it('brings whoever likes it after an hour away, and not before', () => {
		const year = leaving('BERRY').arrive(0.5 / 24);
		expect(callers(year)).toEqual([]);
		expect(callers(year.arrive(1 / 24))).toEqual(['robin first']);
		expect([year.fact('something_out'), year.fact('has.BERRY')]).toEqual([false, 2]);
	});

	it('comes back to the pack if it was made, with its quality', () => {
		const year = new Year('{}', INK).give('LANTERN').time({ phase: 'night' });
		year.game.ctx.world.pack.gear.at(-1)!.rarity = 'epic';
		year.do('leave_out', { itemId: 'LANTERN' }).arrive();
		expect(callers(year)).toEqual(['ghost first']);
		expect(year.game.ctx.world.pack.gear.at(-1)).toMatchObject({ item: 'LANTERN', rarity: 'epic' });
	});

	it('never spoils, and can be changed or taken in', () => {
		const year = leaving('ORE').arrive(400);
		expect(year.of('nobody.came')).toMatchObject([{ item: 'ORE', nearly: false }]);
		year.give('BERRY').do('leave_out', { itemId: 'BERRY' }).do('take_in');
		expect([year.fact('has.ORE'), year.fact('has.BERRY'), year.refusal('take_in')]).toEqual([
			3,
			1,
			'NothingLeftOut'
		]);
	});

	it('is judged by the hour and the weather in which it was put out, and can be put out afresh', () => {
		const year = new Year('{}', INK).give('HERB').do('leave_out', { itemId: 'HERB' }).arrive();
		expect(year.of('nobody.came')).toMatchObject([{ nearly: true }]);
		year.act(({ world }) => (world.raining = true)).do('leave_out', { itemId: 'HERB' });
		expect(callers(year.act(({ world }) => (world.raining = false)).arrive())).toEqual(['snail first']);
	});

	it('follows the month, in either hemisphere', () => {
		const [north, south, summer] = [leaving('CLAY'), leaving('CLAY'), leaving('CLAY', '2027-10-13')];
		for (const year of [south, summer]) year.game.setCalendar({ south: true });
		expect([north, south, summer].map((year) => callers(year.arrive()))).toEqual([
			['martin first'],
			[],
			['martin first']
		]);
	});

	it('cannot be what the story needs, what is not carried, or put out from afar', () => {
		const year = new Year('{}', INK).give('BERRY');
		const refusal = (itemId: string) => year.refusal('leave_out', { itemId });
		expect(['AXE', 'GEM', 'toString'].map(refusal)).toEqual([
			'TooPreciousToLeave',
			'ItemNotInInventory',
			'UnknownItem'
		]);
		standAt(year.game, 'stage');
		expect(refusal('BERRY')).toBe('NotAtCamp');
	});

	it('is kept while its pack is away', () => {
		const year = leaving('ORE').give('BERRY');
		year.game = withEditedData(year.game, ({ items }) => delete items.ORE);
		year.arrive().do('leave_out', { itemId: 'BERRY' });
		expect(Game.load({ data }, year.game.save()).fact('has.ORE')).toBe(3);
	});
});

describe('a visitor', () => {
	it('has a first meeting, a later one after a fortnight, and only calls between and after', () => {
		const year = leaving('BERRY').give('BERRY', 3);
		for (const days of [1, 13, 1, 1]) meet(year.arrive(days)).do('leave_out', { itemId: 'BERRY' });
		expect(callers(year)).toEqual(['robin first', 'robin again', 'robin later', 'robin again']);
		expect(year.said).toEqual(['first', 'Done.', 'later', 'Done.']);
		expect([year.fact('visits_from.robin'), year.fact('befriended.robin')]).toEqual([4, true]);
		expect(year.refusal('meet_visitor')).toBe('NoVisitorWaiting');
	});

	it('waits to be met, however long, and nobody else comes meanwhile', () => {
		const year = leaving('CLAY').arrive().give('BERRY').do('leave_out', { itemId: 'BERRY' }).arrive(200);
		expect([callers(year), year.fact('visitor_waiting')]).toEqual([['martin first'], true]);
	});

	it('stays if the meeting is broken off, and it is taken up without counting twice', () => {
		const year = leaving('BERRY').arrive().do('meet_visitor').listen().arrive(3);
		expect(meet(year).said.at(-1)).toBe('Done.');
		expect([year.fact('visits_from.robin'), year.fact('visitor_waiting')]).toEqual([1, false]);
	});

	it('is a blank with a clue until it has been met', () => {
		const year = leaving('BERRY').arrive();
		const page = () => almanac(year.game.ctx).find(({ id }) => id === 'robin');
		expect(page()).toEqual({ id: 'robin', clue: data.visitors.robin.clue, monthsAway: 0 });
		meet(year);
		expect(page()?.met).toMatchObject({ name: 'A robin', calls: 1 });
	});
});
