import { describe, expect, test } from 'vitest';
import { stages, Year } from '../../../../tests/support/threads';

const THREADS = `
shop:
  title: The shop
  stages:
    - { tells: test.a, call: Odo wants a word. }
    - { tells: test.b, after: 3, call: The sign is painted. }
    - { tells: test.c, needs: has.FEATHER, asks: Bring a feather., call: The sign is dusted. }
secret:
  title: A secret
  when: memory.never
  stages: [{ tells: test.d, call: It comes out. }]
fair:
  title: The Fair
  date: { month: 5, day: 10 }
  stages:
    - { tells: test.e, before: 7, call: A notice goes up. }
    - { tells: [test.f, test.g], before: 0, festival: fair }
`;
const begin = () => new Year(THREADS, stages(...'abcdefg'), '2027-04-13');
const lines = (year: Year) => year.sheet.map(({ date, title }) => `${date} ${title}`);

describe('the call sheet', () => {
	test('is read by a command, soonest first, and names nothing that may not come', () => {
		const year = begin().do('set_birthday', { day: 2, month: 1 });
		const before = year.game.serialise();
		expect(year.do('get_call_sheet').of('result').at(-1)?.result).toMatchObject([
			{ date: '2027-04-14', title: 'Odo wants a word.' },
			{ date: '2027-05-10', title: 'The Fair' },
			{ date: '2028-01-02', title: 'Your birthday.' },
			{ date: '2028-04-13', kind: 'anniversary' }
		]);
		expect(year.game.serialise()).toBe(before);
	});

	test('follows a thread, and says what it asks for', () => {
		const year = begin();
		year.visit();
		expect(year.sheet[0]).toMatchObject({ date: '2027-04-17', thread: { title: 'The shop', begun: true } });
		expect(year.game.facts()).toMatchObject({ next_call: 'The sign is painted.', days_to_call: 3 });
		expect(year.fact('due_in.shop')).toBe(3);
		year.visit(3);
		expect(year.sheet[0]).toMatchObject({ title: 'Bring a feather.', kind: 'request' });
		expect([year.fact('days_to_call'), year.fact('due_in.shop')]).toEqual([-1, -1]);
		expect(lines(year.give('FEATHER'))[0]).toBe('2027-04-18 The sign is dusted.');
	});

	test('dates what is overdue today, and then gives a festival’s next year', () => {
		const year = begin().arrive('2027-05-20');
		expect(lines(year).slice(0, 3).sort()).toEqual([
			'2027-05-20 A notice goes up.',
			'2027-05-20 Odo wants a word.',
			'2027-05-20 The Fair'
		]);
		expect(year.game.facts()).toMatchObject({
			calls_waiting: 2,
			next_festival: 'The Fair',
			days_to_festival: 0
		});
		year.openAll();
		// Today has had its two stages, so the gathering cannot be today's.
		expect(lines(year)).toContain('2027-05-21 The Fair');
		year.visit();
		expect(lines(year).at(-1)).toBe('2028-05-10 The Fair');
	});
});
