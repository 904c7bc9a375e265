import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';

const [HOUR, DAY] = [3600, 86_400];
const away = (sitting: Sitting, seconds: number) => sitting.keep(sitting.game.returnAfter(seconds));
const settled = (ink: string) => new Sitting(ink).do('harvest', { itemId: 'WOOD' }).finishJob();
const questions = (count: number) =>
	Array.from({ length: count }, (_, n) => knot(`q${n}`, 'on: question; once', `Question ${n}?`)).join('');

/** The visits, from 2, in which something was said. */
function visitsWithWords(sitting: Sitting, last: number, seconds: number): number[] {
	return Array.from({ length: last - 1 }, (_, index) => index + 2).filter(() => {
		const before = sitting.said.length;
		return away(sitting, DAY).wait(seconds).said.length > before;
	});
}

describe('questions', () => {
	test('come daily for a week, then four days apart, and the last dozen weekly', () => {
		expect(visitsWithWords(settled(questions(21)), 34, 50)).toEqual([2, 3, 4, 5, 6, 7, 11, 15, 19, 26, 33]);
	});

	test('wait while the last scene is near', () => {
		const sitting = settled(questions(1)).act(({ speech }) => (speech.memory.choice = 'book'));
		expect(visitsWithWords(sitting, 3, 50)).toEqual([]);
		sitting.act(({ speech }) => (speech.memory.ending = 'book'));
		expect(away(sitting, DAY).wait(50).said).toEqual(['Question 0?']);
	});
});

describe('a recap', () => {
	const POOL = knot('so_far', 'on: recap; pick: one', 'A.', 'B.', 'C.', 'D.', 'E.');

	test('of one state of the story is given three times, and again after a long absence', () => {
		const sitting = settled(POOL);
		expect(visitsWithWords(sitting, 12, 5)).toEqual([2, 3, 4]);
		expect(away(sitting, 30 * DAY).wait(5).said).toHaveLength(4);
	});

	test('is never given twice in the same words', () => {
		const sitting = settled(knot('so_far', 'on: recap', 'We were chopping.'));
		expect(visitsWithWords(sitting, 12, 200)).toEqual([2]);
	});
});

describe('a second visit in a day', () => {
	const INK = ['a', 'b', 'c'].map((id) => knot(id, 'on: second_visit', `Game ${id}.`)).join('');

	test('has something of its own after an hour away, once a day', () => {
		const sitting = away(settled(INK), DAY).wait(10);
		const count = (seconds: number) => away(sitting, seconds).reload().wait(10).said.length;
		expect([600, HOUR, HOUR, DAY, HOUR].map(count)).toEqual([0, 1, 1, 1, 2]);
	});

	test('does not open with the goodbye that the first had no time for', () => {
		const sitting = away(settled(INK + knot('bye', 'on: visit.closing', 'Off you go.')), DAY).wait(240);
		expect(away(sitting, HOUR).wait(60).said).not.toContain('Off you go.');
	});
});

test('the closing thought waits while a tale is about to be told, but not for ever', () => {
	const ink =
		knot('word', 'on: talk; priority: story; once', 'A word.') +
		knot('bye', 'on: visit.closing', 'Off you go.');
	const sitting = away(settled(ink), DAY).do('talk').listen();
	expect(sitting.fact('next_step')).toBe('tale');
	expect(sitting.wait(18).said).toEqual(['A word.']);
	expect(sitting.wait(5).said).toEqual(['A word.', 'Off you go.']);
});

test('a present does not reset the pause between talks of the plot', () => {
	const talk = (id: string) =>
		knot(id, 'on: talk; when: since.talk.finished >= 45; priority: story; once', `Talk ${id}.`);
	const sitting = away(settled(talk('a') + talk('b') + knot('gift', 'on: present', 'A jar.')), DAY);
	expect(sitting.do('open_present').listen().fact('wants_word.maud')).toBe(true);
	expect(sitting.do('talk').listen().fact('wants_word.maud')).toBe(false);
});
