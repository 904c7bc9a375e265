import { lineId, tidy } from '../story/spoken-line';
import { sharesOf } from '../story/text/bubbles';
import { readMarkup } from '../story/text/markup';
import { excerpt, wordingOf, type Wording } from '../story/text/wording';
import { placeholdersOf } from './message';
import { match, patternsOf } from './pattern';
import type { Translator, Values } from './translator';

/** A line or an option as the game said it, with whatever it kept of where that came from. */
export interface SaidLine extends Wording {
	storylet?: string;
	line?: string;
	values?: string[];
	/** Of a paragraph: which bubble this is, from 0, and of how many. */
	part?: [number, number];
	/** It came out as a beast's noises. */
	noises?: true;
	/** A line that is being said has those here. */
	record?: Pick<SaidLine, 'storylet' | 'line' | 'values' | 'part' | 'noises'>;
}

/** Undefined if there is no translation. */
export function translateLine(translator: Translator, said: SaidLine): Wording | undefined {
	if (translator.isEmpty) return undefined;
	const { text, storylet = '', line = '', values, part, noises } = { ...said, ...said.record };
	if (noises)
		return { text: text.replace(/[\p{L}\p{M}'’]+/gu, (noise) => translator.lookUp(noise) ?? noise) };
	// A line that is all one of several wordings is listed under the words that were said.
	const plain = translator.line(storylet, lineId(text)) ?? translator.line(storylet, line);
	const found =
		plain !== undefined && placeholdersOf(plain).length === 0
			? { message: plain, values: {} }
			: withValues(translator, storylet, line, text, values);
	if (!found) {
		// What the game says in its own words, such as a refusal, has no line of ink.
		const other = translator.lookUp(text);
		return other === undefined ? undefined : { text: other };
	}
	// A value is text, whatever it looks like.
	const hasMarkup = /[<&]/.test(found.message);
	const escape = (value: string): string =>
		hasMarkup ? value.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : value;
	const written = translator.format(found.message, found.values, 0, escape).trim();
	const whole = hasMarkup ? readMarkup(written) : { text: written };
	const share = part && sharesOf(whole.text, part[1])[part[0]];
	return wordingOf(share ? excerpt(whole, ...share) : whole);
}

function withValues(
	translator: Translator,
	storylet: string,
	line: string,
	text: string,
	recorded: string[] | undefined
): { message: string; values: Values } | undefined {
	let best: { message: string; values: Values; weight: number } | undefined;
	for (const [id, original] of translator.originalsFor(storylet)) {
		const message = translator.line(storylet, id);
		if (message === undefined) continue;
		if (id === line && recorded) {
			const names = [...original.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);
			return { message, values: Object.fromEntries(names.map((name, at) => [name, recorded[at] ?? ''])) };
		}
		// An old journal has only the words, and a line may have several wordings under one id.
		const [pattern] = patternsOf(readMarkup(original).text);
		const values = pattern && pattern.weight > Math.max(3, best?.weight ?? 0) && match(pattern, tidy(text));
		if (values) best = { message, values, weight: pattern.weight };
	}
	return best;
}
