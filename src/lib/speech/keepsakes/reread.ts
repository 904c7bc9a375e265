import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import { noticeOf } from '../stage/notices';
import { asItWas } from './as-it-was';
import type { WrittenLine } from './record';
import { tellingsIn, type RecordedLine, type RecordedTelling } from './recorded';
import { replay } from './replay';

/** An old cutscene with more lines than this after the last recorded one was skipped. A few may depend on facts. */
const MOST_LINES_ADDED = 2;

/** One telling, as a page shows it. */
export interface Reading {
	/** What was said. */
	lines: WrittenLine[];
	/** What followed when the player skipped it, with the values of that moment. */
	skipped: WrittenLine[];
	/** Where there is no record: the story played again now, which may differ from what was said. */
	replayed: WrittenLine[];
	notice: WrittenLine[];
	noticeReplayed: boolean;
	brokenOff: boolean;
	erased: boolean;
}

/** Every telling of a storylet, oldest first, from its entries in the journal. With none, it is played again. */
export function reread(ctx: SpeechContext, id: string, entries: RecordedLine[] = []): Reading[] {
	const storylet = ctx.library?.find(id);
	if (!storylet) return [];
	const tellings = tellingsIn(ctx, storylet, entries);
	if (tellings.length === 0) tellings.push({ lines: [], notice: [] });
	if (storylet.pickOne) return [readingOf(ctx, storylet, pooled(tellings))];
	const longest = tellings.reduce((a, b) => (b.lines.length > a.lines.length ? b : a));
	// An old journal does not say whether a telling was finished.
	const stopsShort = ({ lines, finished }: RecordedTelling): boolean =>
		finished === undefined && lines.length < longest.lines.length / 2;
	return tellings.map((telling) =>
		readingOf(ctx, storylet, stopsShort(telling) ? { ...telling, finished: false } : telling)
	);
}

/** A pool says one line at a time, so its page has each line that has been said. */
function pooled(tellings: RecordedTelling[]): RecordedTelling {
	const lines = tellings.flatMap((telling) => telling.lines);
	const erased = tellings.find((telling) => telling.erased)?.erased;
	return { lines: [...new Map(lines.map((line) => [line.text, line])).values()], notice: [], erased };
}

function readingOf(ctx: SpeechContext, storylet: Storylet, telling: RecordedTelling): Reading {
	const { lines, notice, finished, erased = false } = telling;
	const old = finished === undefined && !erased;
	// A piece with no echo was heard, though the journal does not show it.
	const isSkipped = ({ hidden }: RecordedLine): boolean => hidden === 'skipped' && storylet.echo !== 0;
	const oldNotice = old && storylet.scene ? noticeOf(ctx, storylet.id) : [];
	return {
		lines: lines.filter((line) => !isSkipped(line)),
		skipped: lines.filter(isSkipped),
		replayed: old ? unrecorded(ctx, storylet, lines) : [],
		notice: [...notice, ...oldNotice],
		noticeReplayed: oldNotice.length > 0,
		brokenOff: finished === false,
		erased
	};
}

/** All of a telling of which nothing was kept, or the rest of a cutscene that was skipped. */
function unrecorded(ctx: SpeechContext, storylet: Storylet, kept: WrittenLine[]): WrittenLine[] {
	const last = kept.at(-1);
	if (!ctx.library || (last && !storylet.cutscene)) return [];
	const played = replay(
		asItWas(ctx, storylet.id),
		ctx.library,
		storylet,
		kept.map(({ text }) => text)
	);
	if (!last) return storylet.pickOne ? played.filter(({ heard }) => heard) : played;
	const reached = played.findLastIndex(({ line, text }) => line === last.line || text === last.text);
	const rest = reached < 0 ? [] : played.slice(reached + 1);
	return rest.length > MOST_LINES_ADDED ? rest : [];
}
