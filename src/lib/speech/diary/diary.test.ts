import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { journalOf, texts } from '../../../../tests/support/record';
import { knot, Sitting } from '../../../../tests/support/story';
import { callSheet } from '../../daily/call-sheet/call-sheet';
import { beginAgain } from '../../game/begin-again';
import { isShown } from '../../game/journal/journal';
import { DAY_SECONDS, formatDay } from '../../kernel/calendar/dates';
import { dayBroughtUp, diaryView } from './view';

const INK =
	knot('hello', 'on: visit.started; priority: story; once', 'Hello.', 'And hello again.') +
	knot('glad', 'on: day.told; when: how = good, not again; pick: one', 'Glad.', 'Pleased.') +
	knot('sorry', 'on: day.told; when: how = hard, not again; pick: one', 'Sorry.', 'Alas.', 'Oh.') +
	knot('many', 'on: day.told; when: hard_days >= 3; priority: story; once', 'That is several.') +
	knot('call', 'on: day.came; priority: story', 'Beginners.') +
	knot('after', 'on: day.passed; priority: story', '{called:Called|Uncalled}, {days} ago.') +
	knot('back', 'on: day.recalled; priority: story', 'Good, {days} ago.');
const WORDS = 'Saw the <b>otters</b> {player}';

/** An hour of play passes first, so that no line is held back for having just been heard. */
const later = (sitting: Sitting, days = 1): Sitting =>
	sitting
		.idle(1801)
		.keep(sitting.game.returnAfter(days * DAY_SECONDS - 1801))
		.idle(20);
const tell = (sitting: Sitting, how: string, words?: string): Sitting =>
	sitting.do('tell_day', { how, words }).idle(10);
const inDays = ({ game }: Sitting, days: number): string => formatDay(game.ctx.calendar.today + days);
const mark = (sitting: Sitting, days: number, words?: string): Sitting =>
	sitting.do('mark_day', { date: inDays(sitting, days), words });
const days = ({ game }: Sitting) => diaryView(game.ctx);
const strike = (sitting: Sitting, index: number): Sitting =>
	sitting.do('strike_note', { key: days(sitting)[index]!.key });
const spoken = (sitting: Sitting): string[] =>
	texts(journalOf(sitting).filter((entry) => isShown(entry) && entry.speaker));
const everything = (sitting: Sitting): string => JSON.stringify([sitting.game.save(), journalOf(sitting)]);
const saidOf = ({ said }: Sitting, pattern: RegExp): string[] => said.filter((line) => pattern.test(line));

describe('telling of a day', () => {
	it('is answered, noted with its date and line, and kept through a reload', () => {
		const sitting = tell(new Sitting(INK), 'good', ` ${WORDS}\n`).reload();
		expect(sitting.said).toEqual([expect.stringMatching(/Glad|Pleased/)]);
		expect(days(sitting)).toMatchObject([
			{ kind: 'good', date: sitting.game.ctx.calendar.today, words: WORDS }
		]);
		expect([sitting.fact('told_today'), later(sitting).fact('told_today')]).toEqual([true, false]);
	});

	it('corrects the day when told again, and keeps the line unless that is changed', () => {
		const sitting = tell(tell(tell(new Sitting(INK), 'good', WORDS), 'hard'), 'hard');
		expect(days(sitting)).toMatchObject([{ kind: 'hard', words: WORDS }]);
		expect(sitting.of('day.told').map(({ again }) => again)).toEqual([false, false, true]);
		expect(days(tell(sitting, 'hard', ' '))[0]?.words).toBeUndefined();
	});

	it('looks back over the last seven days told, if they are within four weeks', () => {
		const sitting = new Sitting('');
		for (const how of ['hard', 'hard', 'good', 'good', 'middling', 'good', 'hard', 'hard'])
			tell(later(sitting), how);
		expect(sitting.of('day.told').at(-1)).toMatchObject({ from: 'hard', run: 2, hard_days: 3, days: 8 });
		tell(later(sitting, 29), 'hard');
		expect(sitting.of('day.told').at(-1)).toMatchObject({ from: 'nothing', run: 1, hard_days: 1 });
	});

	it('gets no answer sooner than one that was given in the last five months', () => {
		const sitting = new Sitting(INK);
		for (const gap of [1, 1, 1, 140]) tell(later(sitting, gap), 'good');
		expect(saidOf(sitting, /Glad|Pleased/).sort()).toEqual(['Glad.', 'Pleased.']);
		expect(saidOf(tell(later(sitting, 10), 'good'), /Glad|Pleased/)).toHaveLength(3);
	});

	it.each([
		['good', 1],
		['hard', 0]
	])('as %s leaves room for %i of her callbacks', (how, expected) => {
		const sitting = tell(later(new Sitting(knot('aside', 'on: callback', 'By the way.'))), how);
		expect(sitting.wait(200).said).toHaveLength(expected);
	});

	it('refuses an unknown answer, and a line of over 200 letters', () => {
		const sitting = new Sitting('');
		const refusal = (letters: number) =>
			sitting.refusal('tell_day', { how: 'good', words: '🦦'.repeat(letters) });
		expect([refusal(200), refusal(201)]).toEqual([undefined, 'WordsTooLong']);
		expect(sitting.refusal('tell_day', { how: 'awful' })).toBe('InvalidArguments');
	});
});

describe('a good day', () => {
	it('is brought back once after two months, and one with a line before one without', () => {
		const sitting = tell(later(tell(new Sitting(INK), 'good')), 'good', WORDS);
		expect(saidOf(later(sitting, 58), /ago/)).toEqual([]);
		sitting.keep(sitting.game.returnAfter(2 * DAY_SECONDS)).until(() => dayBroughtUp(sitting.game.ctx));
		expect(dayBroughtUp(sitting.game.ctx)?.words).toBe(WORDS);
		for (const gap of [17, 1, 30]) later(sitting, gap);
		expect(saidOf(sitting, /ago/)).toEqual(['Good, 60 ago.', 'Good, 79 ago.']);
	});

	it('is not brought back just after a hard one', () => {
		const sitting = tell(later(tell(new Sitting(INK), 'good'), 59), 'hard');
		expect(saidOf(later(sitting, 3), /ago/)).toEqual([]);
		expect(saidOf(later(sitting), /ago/)).toEqual(['Good, 63 ago.']);
	});
});

describe('a marked day', () => {
	it('is called after the greeting, once, and asked about at the next visit, once', () => {
		const sitting = later(mark(new Sitting(INK), 1));
		later(later(later(sitting, 0.1).reload(), 0.9));
		expect(sitting.said).toEqual(['Hello.', 'And hello again.', 'Beginners.', 'Called, 1 ago.']);
	});

	it('is asked about although the player did not come on it', () => {
		expect(saidOf(later(mark(new Sitting(INK), 3), 40), /Beginners|ago/)).toEqual(['Uncalled, 37 ago.']);
	});

	it('is called at once if it is today', () => {
		expect(mark(new Sitting(INK), 0).idle(5).said).toEqual(['Beginners.']);
	});

	it('is still called if the page is closed during the greeting', () => {
		const sitting = mark(new Sitting(INK.replace(/(day\.came)\n# priority: story/, '$1')), 1);
		sitting.keep(sitting.game.returnAfter(DAY_SECONDS)).wait(2).reload();
		expect(sitting.said).not.toContain('Beginners.');
		expect(saidOf(sitting.keep(sitting.game.returnAfter(30)).idle(20), /Beginners/)).toHaveLength(1);
	});

	it('is called on its day after one visit with the date set a year ahead', () => {
		const sitting = later(mark(new Sitting(INK), 5), 365);
		const { today } = sitting.game.ctx.calendar;
		sitting
			.idle(1801)
			.keep(sitting.game.returnAfter(0, (today - 360.5 + 1) * DAY_SECONDS))
			.idle(20);
		expect(saidOf(later(sitting), /Beginners|ago/).slice(-2)).toEqual(['Beginners.', 'Called, 1 ago.']);
	});

	it('is on the call sheet until it has gone', () => {
		const sitting = mark(mark(new Sitting(''), 9), 2, WORDS);
		const marked = () => callSheet(sitting.game.ctx).filter(({ kind }) => kind === 'marked');
		const title = data.year.callSheet.marked;
		expect(marked()).toEqual([
			{ date: inDays(sitting, 2), days: 2, kind: 'marked', title, words: WORDS },
			{ date: inDays(sitting, 9), days: 9, kind: 'marked', title }
		]);
		later(sitting, 3);
		expect(marked()).toMatchObject([{ days: 6 }]);
	});

	it('is refused if it is no date, has gone, is over two years off or is marked already', () => {
		const sitting = mark(new Sitting(''), 4);
		const dates = [
			'soon',
			'2031-02-30',
			'2031-02-03T10:00',
			...[-1, 732, 4, 731].map((days) => inDays(sitting, days))
		];
		expect(dates.map((date) => sitting.refusal('mark_day', { date }))).toEqual([
			...['NotADate', 'NotADate', 'NotADate'],
			...['DayHasGone', 'DayTooFarOff', 'DayAlreadyMarked', undefined]
		]);
		expect(sitting.refusal('mark_day', { date: inDays(sitting, 1), words: 'x'.repeat(201) })).toBe(
			'WordsTooLong'
		);
	});
});

describe('the player’s own words', () => {
	it('reach no event, fact, journal or story, even one that asks', () => {
		const prying = knot(
			'pry',
			'on: day.told, day.marked, day.came, day.passed, day.recalled; priority: story',
			'Got {fact("words")} {recall(note)} {fact("noted." + note)} {fact("memory." + note)}.'
		);
		const sitting = mark(tell(new Sitting(prying), 'good', WORDS).idle(1801), 1, WORDS).idle(10);
		for (const gap of [1, 1, 60]) later(sitting, gap);
		expect(saidOf(sitting, /^Got/)).toHaveLength(5);
		expect(JSON.stringify([sitting.events, sitting.game.facts(), journalOf(sitting)])).not.toContain(
			'otters'
		);
		expect(JSON.stringify(sitting.game.save())).toContain('otters');
	});

	it('are kept when the story is begun again, beside any new ones', () => {
		const [old, fresh] = [mark(new Sitting(''), 3, WORDS), new Sitting('')];
		beginAgain(old.game, fresh.game);
		expect(days(mark(fresh, 4)).map(({ words }) => words)).toEqual([undefined, WORDS]);
	});
});

describe('striking out a day', () => {
	it('removes it, its line and its answer, and leaves the other days', () => {
		const sitting = tell(later(tell(new Sitting(INK), 'hard', WORDS)), 'good', 'Kept');
		const kept = sitting.said.slice(1);
		strike(sitting, 1);
		expect(everything(sitting)).not.toMatch(/otters|\bhard\b|test\.sorry/);
		expect([spoken(sitting), days(sitting).map(({ words }) => words)]).toEqual([kept, ['Kept']]);
	});

	it('removes an answer that looked back at it', () => {
		const sitting = new Sitting(INK);
		for (let day = 0; day < 3; day++) tell(later(sitting), 'hard');
		expect(spoken(sitting)).toContain('That is several.');
		expect(spoken(strike(sitting, 2))).not.toContain('That is several.');
	});

	it('stops a call that is waiting, and nothing is asked afterwards', () => {
		const sitting = mark(new Sitting(INK), 1, WORDS);
		strike(sitting.keep(sitting.game.returnAfter(DAY_SECONDS)).wait(2), 0);
		expect(later(sitting.idle(20)).said).toEqual(['Hello.', 'And hello again.']);
		expect(everything(sitting)).not.toMatch(/otters|diary-/);
	});

	it('is not needed to hide how the player likes a hard day: striking that note is enough', () => {
		const ink =
			knot('ask', 'on: drank; priority: story', '~ note_down("you_low", "near", "Likes quiet.")', 'Noted.') +
			knot('beside', 'on: day.told; when: memory.you_low = near', 'Here.');
		const sitting = tell(new Sitting(ink).emit({ type: 'drank' }).idle(10), 'hard');
		expect(sitting.said).toContain('Here.');
		expect(everything(sitting.do('strike_note', { key: 'you_low' }))).not.toMatch(/test\.beside|Here\./);
		expect(days(sitting)).toHaveLength(1);
	});
});
