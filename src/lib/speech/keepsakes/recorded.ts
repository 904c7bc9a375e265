import { identifyLine } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import { WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import type { WrittenLine } from './record';

/**
 * Entries that the journal holds for the book and does not show: a line that was `skipped` or has no echo, the `end` of a
 * telling, a line of its `notice`, and the place of a line that was `erased`.
 */
export const HIDDEN_KINDS = ['skipped', 'end', 'notice', 'erased'] as const;
export type HiddenKind = (typeof HIDDEN_KINDS)[number];

/** One of a storylet's entries in the journal. */
export interface RecordedLine extends WrittenLine {
	hidden?: HiddenKind;
}

export interface RecordedTelling {
	lines: RecordedLine[];
	notice: WrittenLine[];
	/** Undefined where the journal is too old to say. */
	finished?: boolean;
	/** Some of it was struck out. */
	erased?: true;
}

/** Divides a storylet's entries, oldest first, into its tellings. */
export function tellingsIn(
	ctx: SpeechContext,
	storylet: Storylet,
	entries: RecordedLine[]
): RecordedTelling[] {
	const patterns = ctx.library?.fileOf(storylet.id)?.patterns ?? [];
	const tellings: RecordedTelling[] = [];
	for (const entry of entries) {
		let telling = tellings.at(-1);
		if (entry.hidden === 'notice') telling?.notice.push(entry);
		else if (entry.hidden === 'end') Object.assign(telling ?? {}, { finished: true });
		else {
			// Earlier versions kept only the words, so there a telling starts where the first line comes again.
			const old = !entry.line && !entry.hidden;
			const line = old ? identified(entry, storylet, identifyLine(entry.text, storylet, patterns)) : entry;
			const previous = telling?.lines.at(-1);
			// ink repeats a choice that is not in brackets, and an old journal the line at which a telling was left.
			if (previous?.text === line.text && (old || previous.chosen) && !line.opens) continue;
			if (!telling || telling.finished || line.opens || (old && line.line === telling.lines[0]?.line))
				tellings.push((telling = { lines: [], notice: [] }));
			if (entry.hidden === 'erased') telling.erased = true;
			else telling.lines.push(line);
			if (entry.line) telling.finished = false;
		}
	}
	return tellings;
}

function identified(entry: RecordedLine, { lines }: Storylet, line: string): RecordedLine {
	return { ...entry, line, ...(entry.speaker === WOODCUTTER && !lines.includes(line) && { chosen: true }) };
}
