import { lineId, splitSpeaker, tidy } from '../spoken-line';
import type { LinePattern, Storylet } from '../storylet';
import { tagValue } from '../tags';
import type { Knot, Outline, PlacedTag } from './outline';
import { GAP, proseOf, unescape, withGaps } from './prose';
import type { Vocabulary } from './vocabulary';

/** A spoken line where it stands in its file. */
export interface SourceLine {
	id: string;
	/** Empty for a line that no storylet leads to. */
	storylet: string;
	/** A cast id, or a role's name. */
	speaker: string;
	text: string;
	file: string;
	line: number;
	tags: PlacedTag[];
}

export interface KnotLines {
	lines: SourceLine[];
	patterns: LinePattern[];
	words: number;
	/** Every tag below the knot's head, on a line or on its own. */
	tags: PlacedTag[];
}

export function linesOf(
	file: Outline,
	knot: Knot,
	storylet: Storylet | undefined,
	vocabulary: Vocabulary
): KnotLines {
	const found: KnotLines = { lines: [], patterns: [], words: 0, tags: [] };
	// ink gives tags that stand alone to the next line.
	let waiting = knot.tags.filter(({ name }) => name === 'id');
	for (const prose of proseOf(knot)) {
		const { speaker, text: written } = splitSpeaker(prose.text, vocabulary.prefixes, storylet);
		const prefix = speaker ? prose.text.slice(0, prose.text.indexOf(':')).trim().split(/\s+/) : [];
		found.words += prose.words - prefix.length;
		found.tags.push(...prose.tags);
		waiting.push(...prose.tags);
		if (!written) continue;
		const text = tidy(unescape(written.replaceAll(GAP, '')));
		const id = tagValue(waiting, 'id') || lineId(text);
		found.lines.push({
			id,
			storylet: storylet?.id ?? '',
			speaker: speaker ?? storylet?.speaker ?? 'maud',
			text,
			file: file.path,
			line: prose.line,
			tags: waiting
		});
		waiting = [];
		const parts = withGaps(written).split(GAP);
		if (parts.length > 1) found.patterns.push({ id, parts: parts.map((part) => tidy(unescape(part))) });
	}
	return found;
}
