import { own } from '../../kernel/values';
import { counted } from '../../kernel/wording';
import type { Compilation } from '../../story/compile';
import type { SourceLine } from '../../story/compile/source-lines';
import type { Problem } from '../../story/source';
import { nameKey } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import { tagValue } from '../../story/tags';
import { readingLength } from '../../story/text/scripts';
import { countWords } from '../../story/text/words';
import { distance, suggest } from '../nearest';
import { error, placed, warning, type Finding, type Scope } from './scope';

/** Below this, two people in two scenes may well say the same thing. */
const WORDS_THAT_ECHO = 5;

export function checkLines({ lines, knots }: Compilation, scope: Scope): Problem[] {
	const storylets = new Map(knots.flatMap(({ storylet }) => (storylet ? [[storylet.id, storylet]] : [])));
	const prefixes = new Map<string, number>();
	for (const line of lines) prefixes.set(prefixKey(line), (prefixes.get(prefixKey(line)) ?? 0) + 1);
	const firsts = new Map<string, SourceLine>();
	const plain = new Set(knots.flatMap(({ knot, storylet }) => (storylet && !knot.name ? storylet.id : [])));
	const authored = lines.filter(({ storylet }) => !plain.has(storylet));
	const found = lines.flatMap((line) => {
		const storylet = storylets.get(line.storylet);
		const first = firsts.get(line.id);
		if (!first) firsts.set(line.id, line);
		return placed(line.file, line.line, [
			...(storylet && !plain.has(storylet.id)
				? [
						...checkPrefix(line, storylet, prefixes.get(prefixKey(line)) ?? 0, scope),
						...checkSpeakerTag(line, storylet, scope)
					]
				: []),
			...(first ? checkDuplicate(line, first, storylets) : [])
		]);
	});
	return [...checkLengths(authored, scope), ...found];
}

/** One warning a file. A plain story has none: it was written in paragraphs, and the game cuts those up. */
function checkLengths(lines: readonly SourceLine[], { names }: Scope): Problem[] {
	const limit = names.data.speech.line.maxLetters;
	const long = lines.filter((line) => lengthOf(line) > limit);
	return [...new Set(long.map(({ file }) => file))].flatMap((file) => {
		const [first, ...others] = long.filter((line) => line.file === file);
		if (!first) return [];
		const more = others.length
			? ` So ${others.length === 1 ? 'is' : 'are'} ${counted(others.length, 'later line')} in this file.`
			: '';
		const message = `This line is too long for a bubble: ${lengthOf(first)} characters of ${limit}.${more} Break it where you would like it broken; a much longer one is cut between sentences.`;
		return placed(file, first.line, [warning(message)]);
	});
}

function lengthOf({ text }: SourceLine): number {
	let longest = text;
	for (let shorter; (shorter = longest.replace(/\{([^{}]*)\}/g, longestBranch)) !== longest;)
		longest = shorter;
	return readingLength(longest);
}

/** A printed value is taken to be about as long as a name. */
function longestBranch(_: string, inside: string): string {
	if (!/[:|]/.test(inside)) return 'Somebody';
	const branches = inside.replace(/^(?:[^:|]|\|\|)*:/, '').split('|');
	return branches.reduce((best, branch) => (branch.length > best.length ? branch : best));
}

/** Up to three words before a colon. */
const PREFIX = /^(\p{L}[\p{L}\p{M}.'’-]*(?: [\p{L}\p{M}.'’-]+){0,2})[:：]\s*(\S.*)/u;
const prefixOf = (text: string): string => PREFIX.exec(text)?.[1] ?? '';
const prefixKey = ({ storylet, text }: SourceLine): string => `${storylet} ${prefixOf(text)}`;

/** "Remember: eat" is prose. What comes before a colon is taken for a speaker if it is nearly one, or behaves as one. */
function checkPrefix({ text }: SourceLine, storylet: Storylet, uses: number, { names }: Scope): Finding[] {
	const prefix = prefixOf(text);
	if (!prefix) return [];
	const speakers = [...names.speakers, ...(storylet.scene?.roles.map(({ name }) => name) ?? [])];
	const isName = prefix.split(' ').every((word) => /^\p{Lu}/u.test(word));
	// After one word, "I" is as likely to go on with the sentence.
	const start = prefix.includes(' ') ? /^["“‘']?\p{Lu}/u : /^(?!I\b)\p{Lu}/u;
	const opensSentence = isName && start.test(PREFIX.exec(text)?.[2] ?? '');
	const slips = (name: string): number => (name.length > 6 ? 2 : name.length > 3 || opensSentence ? 1 : 0);
	const meant = speakers.find((name) => distance(nameKey(name), nameKey(prefix)) <= slips(name));
	if (meant === prefix || !(meant || (opensSentence && (uses > 1 || !storylet.pickOne)))) return [];
	const help = meant ? `Did you mean "${meant}"?` : `The cast is ${speakers.join(', ')}.`;
	return [warning(`Unknown speaker "${prefix}", so the name is spoken as part of the line. ${help}`)];
}

function checkSpeakerTag({ speaker, tags }: SourceLine, storylet: Storylet, { names }: Scope): Finding[] {
	const roles = storylet.scene?.roles.map(({ name }) => name) ?? [];
	if (speaker !== tagValue(tags, 'speaker') || speaker === storylet.speaker) return [];
	if (own(names.data.cast, speaker) || roles.includes(speaker)) return [];
	const help =
		suggest(speaker, [...names.speakers, ...roles]) || ' To make them known, add them to a cast.yaml.';
	return [warning(`Unknown speaker "${speaker}", so the line goes to a stranger of that name.${help}`)];
}

function checkDuplicate(line: SourceLine, first: SourceLine, storylets: Map<string, Storylet>): Finding[] {
	const where = `${first.file}:${first.line}`;
	if (tagValue(line.tags, 'id')) {
		const sameLine = line.file === first.file && line.line === first.line;
		return sameLine ? [] : [error(`Duplicate id "${line.id}": it is already used at ${where}.`)];
	}
	const isRemark = ({ storylet: id }: SourceLine): boolean => {
		const storylet = storylets.get(id);
		return Boolean(storylet?.pickOne) || storylet?.lines.length === 1;
	};
	const echoes = line.storylet !== first.storylet && countWords(line.text) >= WORDS_THAT_ECHO;
	// The scenes of a play may quote each other.
	const staged = storylets.get(line.storylet)?.scene ?? storylets.get(first.storylet)?.scene;
	const pasted = line.file === first.file && line.line === first.line + 1 && line.text.includes(' ');
	return pasted || (isRemark(line) && isRemark(first)) || (echoes && !staged)
		? [warning(`Duplicate line: it is already said at ${where}.`)]
		: [];
}
