import type { GameData } from '../../game/context';
import { vocabularyOf } from '../../game/vocabulary';
import { own } from '../../kernel/values';
import { nameOf } from '../../speech/cast/cast';
import type { Compilation, SourceKnot } from '../../story/compile';
import type { SourceLine } from '../../story/compile/source-lines';
import { playTitle, titleOf } from '../../story/titles';
import { callsIn } from '../known';
import type { Entry } from './entry';
import { branchesIn, messageOf, messagesOf, wordingsOf } from './ink-message';

/** Where an untitled storylet is shown by its knot's name. */
const BILLED = ['tale', 'stage', 'present'];
const LONGEST_NOTE = 100;

const sheetOf = (file: string): string =>
	`story/${file.replace(/^content\//, '').replace(/(\.ink)?(\.js(on)?)?$/i, '')}`;

/** What the story prints of its variables and memories, each with whether an article ever stands before it. */
type Printed = Map<string, boolean>;

/** Every line, option, title, role, note and printed word of a story, in the order written. */
export function storyEntries(
	{ lines, options, knots }: Compilation,
	data: GameData,
	texts: Record<string, string>
): Entry[] {
	const printed: Printed = new Map();
	const isOption = new Set(options);
	// An option comes before the line that repeats it.
	const spoken = [...options, ...lines].sort((a, b) =>
		a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1
	);
	const said = spoken.flatMap((line, index) => {
		const before = spoken[index - 1]?.storylet === line.storylet ? spoken[index - 1] : undefined;
		const notes = [
			`${isOption.has(line) ? 'The player’s option' : nameOf(data.cast, line.speaker)}, in ${line.storylet}`,
			...(before ? [`After: ${shortened(before.text)}`] : [])
		];
		return line.storylet ? entriesOf(line, notes, printed, data) : [];
	});
	const others = [
		...knots.flatMap((knot) => headings(knot)),
		...knots.flatMap((knot) => sentencesIn(knot, printed))
	];
	const all = [
		...said,
		...others,
		...Object.entries(texts).flatMap(([file, text]) => valuesIn(file, text, printed))
	];
	const lineOf = ({ place = '' }: Entry): number => Number(/\d*$/.exec(place)?.[0]);
	return all.sort((a, b) => (a.sheet === b.sheet ? lineOf(a) - lineOf(b) : a.sheet < b.sheet ? -1 : 1));
}

function shortened(text: string): string {
	return text.length > LONGEST_NOTE ? `…${text.slice(-LONGEST_NOTE)}` : text;
}

function entriesOf(line: SourceLine, notes: string[], printed: Printed, data: GameData): Entry[] {
	const at = { sheet: sheetOf(line.file), place: `${line.file}:${line.line}` };
	const word = (text: string, note: string): Entry => ({ ...at, context: 'value', text, notes: [note] });
	const stranger = own(data.cast, line.speaker) ? [] : [word(line.speaker, 'A speaker’s name')];
	return stranger.concat(
		messagesOf(line).flatMap(({ id, text, prints, wording }) => {
			for (const [name] of prints)
				printed.set(
					name,
					printed.get(name) || new RegExp(`\\b(the|an?|this|one) \\{${name}\\}`, 'i').test(text)
				);
			const kinds = prints.flatMap(([name]) => wordsOfFact(data, name));
			const values = [...branchesIn(wording), ...kinds].map((value) =>
				word(value, `Fills a placeholder in: ${shortened(text)}`)
			);
			return [{ ...at, context: `${line.storylet}/${id}`, text, notes }, ...values];
		})
	);
}

function wordsOfFact(data: GameData, name: string): readonly string[] {
	const kind = vocabularyOf(data).variables.get(name)?.kind;
	return Array.isArray(kind) ? kind : [];
}

function headings({ file, knot, storylet }: SourceKnot): Entry[] {
	if (!storylet) return [];
	const { id, title, on, scene, cutscene, shows } = storylet;
	const entry = (text: string, note: string): Entry => ({
		...{ sheet: sheetOf(file), place: `${file}:${knot.line}` },
		...{ context: 'title', text, notes: [note] }
	});
	const isBilled = title ?? cutscene ?? shows ?? on.some((occasion) => BILLED.includes(occasion));
	return [
		...(isBilled ? [entry(titleOf(storylet), `The title of ${id}`)] : []),
		...(scene ? [entry(playTitle(scene.play), 'The name of a play')] : []),
		...(scene?.roles.map(({ name }) => entry(name, `A role in ${id}`)) ?? [])
	];
}

/** The sentences that the story hands to the game, and the memories that it prints somewhere. */
function sentencesIn({ file, knot }: SourceKnot, printed: Printed): Entry[] {
	return callsIn(knot, 'note_down', 'review', 'remember').flatMap(({ name, line }) => {
		const source = knot.body.find((written) => written.line === line)?.text ?? '';
		const quoted = [...source.matchAll(/"((?:[^"{]|\{[^{}]*\})*)"/g)].map(([, text = '']) => text);
		const entry = (context: string, text: string, note: string): Entry => ({
			...{ sheet: sheetOf(file), place: `${file}:${line}`, context, text, notes: [note] }
		});
		const [key = '', value] = quoted;
		const isPrinted =
			name !== 'review' && printed.has(key.toLowerCase()) && value && /^[^,]*,\s*"/.test(source);
		const words = isPrinted ? withArticle(value, printed.get(key.toLowerCase())) : [];
		const sentence = name === 'remember' ? '' : (quoted.at(-1) ?? '');
		const about =
			name === 'review' ? 'A sentence of a play’s notice' : 'One of the companion’s notes on the player';
		return [
			...words.map((word) =>
				entry(word.includes('{') ? 'note' : 'value', messageOf(word).text, `Fills {${key.toLowerCase()}}`)
			),
			...wordingsOf(sentence).map((wording) => entry('note', messageOf(wording).text, about))
		];
	});
}

function withArticle(word: string, isWanted = false): string[] {
	return isWanted ? [word, `the ${word}`] : [word];
}

/** The words of a file's own variables, lists and functions, where they may be printed. */
function valuesIn(file: string, code: string, printed: Printed): Entry[] {
	return code.split('\n').flatMap((source, index) => {
		const [, kind, written = 'value', rest = ''] =
			/^\s*(?:(VAR|CONST|LIST|~(?:\s*temp)?)\s*([^\s=+]+)\s*\+?=|~\s*return\b)(.*)/.exec(source) ?? [];
		const name = written.toLowerCase();
		// One variable may be handed to another, so the words of all are listed if any is printed.
		const isPrinted = printed.has(name) || printed.has('value') || (kind === 'LIST' && printed.size > 0);
		const words =
			kind === 'LIST'
				? rest.match(/[\p{L}_][\p{L}\p{N}_]*/gu)
				: rest.match(/(?<=(?<!(?:recall|fact)\s*\(\s*)")[^"{]+(?="(?:[^"]*"[^"]*")*[^"]*$)/g);
		return (isPrinted && words ? words : [])
			.flatMap((word) => withArticle(word, printed.get(name)))
			.map((text) => ({
				sheet: sheetOf(file),
				place: `${file}:${index + 1}`,
				context: 'value',
				text,
				notes: [`Fills {${name}}`]
			}));
	});
}
