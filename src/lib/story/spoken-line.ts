import { hash } from '../kernel/hash';
import type { LinePattern, Storylet } from './storylet';
import { tagValue, type Tag } from './tags';

const LONGEST_NAME = 40;

/** Cast ids, by the `nameKey` of each name that counts as a prefix. */
export type Prefixes = ReadonlyMap<string, string>;

/** A name, however its letters' case and width, its spaces and its quotes were typed. */
export function nameKey(name: string): string {
	return tidy(name.normalize('NFKC').toLowerCase())
		.replace(/[‘’‚ʼ`]/g, "'")
		.replace(/[“”„]/g, '"');
}

/** Takes `Name:` off a line, if the name is in the cast or is a role in this scene. */
export function splitSpeaker(
	line: string,
	prefixes: Prefixes,
	storylet?: Pick<Storylet, 'scene'>
): { speaker?: string; text: string } {
	const [, prefix = '', text = ''] = /^([^:：]{1,40})[:：]\s*(\S.*)$/s.exec(line) ?? [];
	const speaker = speakerNamed(prefix, prefixes, storylet);
	return speaker ? { speaker, text } : { text: line };
}

function speakerNamed(
	written: string,
	prefixes: Prefixes,
	storylet?: Pick<Storylet, 'scene'>
): string | undefined {
	const name = nameKey(written);
	return storylet?.scene?.roles.find((role) => nameKey(role.name) === name)?.name ?? prefixes.get(name);
}

/** Whom a line's `speaker` tag gives it to. Someone outside the cast goes by the name as it is written. */
export function taggedSpeaker(
	tags: readonly Tag[],
	prefixes: Prefixes,
	storylet?: Pick<Storylet, 'scene' | 'speaker'>
): string | undefined {
	const name = tagValue(tags, 'speaker')?.slice(0, LONGEST_NAME);
	const speaker = name && (speakerNamed(name, prefixes, storylet) ?? name);
	// ink hands the tags at a storylet's head to its first line, and another may be performing it.
	return speaker && nameKey(speaker) !== storylet?.speaker ? speaker : undefined;
}

export function tidy(text: string): string {
	return text.replace(/\s+/g, ' ').trim().normalize();
}

/** A line is named by its words, so it keeps its id wherever it is moved. */
export function lineId(text: string): string {
	return hash(tidy(text));
}

/** The id of the source line that came out as this text. */
export function identifyLine(text: string, storylet: Storylet, patterns: readonly LinePattern[]): string {
	const id = lineId(text);
	if (storylet.lines.includes(id)) return id;
	const spoken = tidy(text);
	const fitting = patterns.filter(({ parts, option }) => !option && valuesIn(spoken, parts));
	const pattern =
		fitting.find((pattern) => storylet.lines.includes(pattern.id)) ??
		fitting.find(({ parts }) => parts.some((part) => part.length > 3));
	return pattern?.id ?? id;
}

/** The id of the option that came out as this text. */
export function identifyOption(text: string, patterns: readonly LinePattern[]): string {
	const isIts = ({ parts, option }: LinePattern): unknown =>
		option && parts.some(Boolean) && valuesIn(text, parts);
	return patterns.find(isIts)?.id ?? lineId(text);
}

/** What stands between a pattern's fixed parts in a text. Undefined if the text does not fit the pattern. */
export function valuesIn(written: string, [first = '', ...parts]: readonly string[]): string[] | undefined {
	const text = tidy(written);
	if (!text.startsWith(first) || !text.endsWith(parts.at(-1) ?? '')) return undefined;
	const values: string[] = [];
	let from = first.length;
	for (const [index, part] of parts.entries()) {
		const at = index === parts.length - 1 ? text.length - part.length : text.indexOf(part, from);
		if (at < from) return undefined;
		values.push(text.slice(from, at).trim());
		from = at + part.length;
	}
	return values;
}
