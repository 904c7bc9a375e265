import { lineId, splitSpeaker, taggedSpeaker, tidy } from '../spoken-line';
import type { LinePattern, Storylet } from '../storylet';
import { tagValue } from '../tags';
import { readMarkup } from '../text/markup';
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
	/** With its markup, its escapes and its glue, and without its speaker. */
	written: string;
	file: string;
	line: number;
	tags: PlacedTag[];
}

export interface KnotLines {
	lines: SourceLine[];
	/** What its choices offer. */
	options: SourceLine[];
	patterns: LinePattern[];
	words: number;
	/** Every tag below the knot's head, on a line or on its own. */
	tags: PlacedTag[];
}

export function linesOf(
	file: Outline,
	knot: Knot,
	storylet: Storylet | undefined,
	{ prefixes }: Vocabulary
): KnotLines {
	const found: KnotLines = { lines: [], options: [], patterns: [], words: 0, tags: [] };
	// ink gives tags that stand alone to the next line.
	let waiting = knot.tags.filter(({ name }) => name === 'id' || name === 'speaker');
	for (const prose of proseOf(knot)) {
		const place = { storylet: storylet?.id ?? '', file: file.path, line: prose.line };
		const option = tidy(unescape(prose.option ?? ''));
		if (option) {
			const id = tagValue(prose.optionTags ?? [], 'id') || lineId(option);
			found.options.push({
				...place,
				id,
				speaker: 'woodcutter',
				text: readMarkup(option).text,
				written: prose.option ?? '',
				tags: []
			});
			const parts = fixedParts(prose.option ?? '');
			if (parts.length > 1) found.patterns.push({ id, parts, option: true });
		}
		const written = splitSpeaker(prose.text, prefixes, storylet).text;
		const whole = readMarkup(tidy(unescape(prose.text.replaceAll(GAP, '')))).text;
		const { speaker, text } = splitSpeaker(whole, prefixes, storylet);
		const prefix = speaker ? whole.slice(0, whole.search(/[:：]/)).trim().split(/\s+/) : [];
		found.words += prose.words - prefix.length;
		found.tags.push(...prose.tags);
		waiting.push(...prose.tags);
		if (!text) continue;
		const id = tagValue(waiting, 'id') || lineId(unescape(written.replaceAll(GAP, '')));
		found.lines.push({
			...place,
			id,
			speaker: speaker ?? taggedSpeaker(waiting, prefixes, storylet) ?? storylet?.speaker ?? 'maud',
			text,
			written,
			tags: waiting
		});
		waiting = [];
		const parts = fixedParts(written);
		if (parts.length > 1) found.patterns.push({ id, parts });
	}
	return found;
}

function fixedParts(written: string): string[] {
	return withGaps(written)
		.split(GAP)
		.map((part) => tidy(unescape(part)));
}

/** The keys that a knot gives to `note_down` in so many words. */
export function notesIn({ body }: Knot): string[] {
	return body.flatMap(({ text }) =>
		[...text.matchAll(/\bnote_down\s*\(\s*"([^"{]+)"/g)].map(([, key = '']) => key)
	);
}
