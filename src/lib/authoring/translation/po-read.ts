import type { SourceFile } from '../../story/source';
import { FileError } from '../file-error';

/** One entry of a gettext PO file. */
export interface PoEntry {
	context: string;
	text: string;
	/** Empty if there is none yet. */
	translation: string;
	/** It is to be looked at again, and is not used until it has been. */
	fuzzy: boolean;
	/** It is no longer in the game, and is kept in case it helps. */
	obsolete: boolean;
	/** The translator's own. */
	comments: string[];
	/** The original that a fuzzy translation was made for. */
	previous?: string;
	/** Of its `msgid`, and of its `msgstr`. */
	line: number;
	translationLine: number;
}

export interface PoFile {
	path: string;
	language: string;
	/** As written, so that a translator's name and tools are kept. */
	headers: [name: string, value: string][];
	entries: PoEntry[];
}

const KEYWORD = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*(.*)$/;
const ESCAPES: Record<string, string> = {
	n: '\n',
	t: '\t',
	r: '',
	a: '',
	b: '',
	f: '',
	v: '',
	'"': '"',
	"'": "'",
	'\\': '\\',
	'?': '?'
};

/** Gives the tag in its usual spelling, whether it is written `pt-BR`, `pt_BR` or `pt_BR.UTF-8`. */
export function languageTag(written: string): string | undefined {
	try {
		const tag = written
			.trim()
			.replace(/\..*/, '')
			.replace(/@latin$/, '-Latn')
			.replace(/@.*/, '')
			.replaceAll('_', '-');
		return /^[a-z]{2,3}(-|$)/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
	} catch {
		return undefined;
	}
}

/** Throws a `FileError` that names the line. The libraries for this give no lines, or do not run in a browser. */
export function readPo({ path, text }: SourceFile): PoFile {
	const entries: PoEntry[] = [];
	let fields = new Map<string, { text: string; line: number }>();
	let notes = { fuzzy: false, obsolete: false, comments: [] as string[], previous: '' };
	let [open, isInPrevious] = ['', false];
	const finish = (): void => {
		const [original, translation] = [fields.get('msgid'), fields.get('msgstr') ?? fields.get('msgstr[0]')];
		const line = [...fields.values()][0]?.line;
		if (!original || !translation)
			throw new FileError(
				path,
				`This entry has no ${original ? 'msgstr' : 'msgid'}. Is the file cut short?`,
				line
			);
		entries.push({
			...{
				context: fields.get('msgctxt')?.text ?? '',
				text: original.text,
				translation: translation.text.trim()
			},
			...{
				...notes,
				previous: notes.previous || undefined,
				line: original.line,
				translationLine: translation.line
			}
		});
		[fields, notes, open] = [new Map(), { fuzzy: false, obsolete: false, comments: [], previous: '' }, ''];
	};
	for (const [index, raw] of text.split('\n').entries()) {
		const line = raw
			.trim()
			.replace(/^#~\s*/, (mark) => (/^#~\|/.test(raw.trim()) ? '#' : mark.slice(mark.length)));
		const [, keyword, rest = line] = KEYWORD.exec(line) ?? [];
		const beginsEntry = line.startsWith('#') || keyword === 'msgctxt' || keyword === 'msgid';
		if (open.startsWith('msgstr') && beginsEntry) finish();
		if (line.startsWith('#|')) {
			isInPrevious = /^#\|\s*msgid\s/.test(line) || (isInPrevious && /^#\|\s*"/.test(line));
			if (isInPrevious) notes.previous += unquote(path, line.slice(line.indexOf('"')), index + 1);
		} else if (line.startsWith('#,')) notes.fuzzy ||= /\bfuzzy\b/.test(line);
		else if (/^#(\s|$)/.test(line)) notes.comments.push(line.slice(1).trim());
		if (line === '' || line.startsWith('#')) continue;
		if (keyword && fields.has(keyword))
			throw new FileError(
				path,
				`"${keyword}" comes twice here. The entry above it needs a msgstr.`,
				index + 1
			);
		if (!keyword && !(open && line.startsWith('"')))
			throw new FileError(path, whyUnread(line, entries.length > 0), index + 1);
		notes.obsolete ||= raw.trim().startsWith('#~');
		if (keyword) fields.set((open = keyword), { text: '', line: index + 1 });
		fields.get(open)!.text += unquote(path, rest, index + 1);
	}
	if (fields.size) finish();
	return withHeaders(path, entries);
}

function whyUnread(line: string, hasBegun: boolean): string {
	if (/^(<{7}|={7}|>{7})/.test(line))
		return 'This file has an unfinished merge in it. Keep one side, and take out these marks.';
	return hasBegun
		? 'This line is not a comment, a msgid, a msgstr or a text in quotes.'
		: 'This is not a PO file.';
}

function unquote(path: string, quoted: string, line: number): string {
	if (!/^"(?:[^"\\]|\\.)*"$/.test(quoted)) {
		const cause = /^[“”„«]|[“”»]$/.test(quoted)
			? 'A text must begin and end with straight quotes (").'
			: /^".*"$/.test(quoted) && !quoted.endsWith('\\"')
				? 'A quote inside a text needs a backslash before it (\\").'
				: 'This text has no closing quote, or no opening one.';
		throw new FileError(path, cause, line);
	}
	return quoted.slice(1, -1).replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
}

function withHeaders(path: string, entries: PoEntry[]): PoFile {
	const isHeader = ({ context, text }: PoEntry): boolean => !context && !text;
	const header = entries.find(isHeader);
	const headers = [...(header?.translation ?? '').matchAll(/^([\w-]+):[ \t]*(.*)$/gm)].map(
		([, name = '', value = '']): [string, string] => [name, value]
	);
	const written = headers.find(([name]) => name.toLowerCase() === 'language')?.[1] ?? '';
	const language = languageTag(written);
	if (!language) {
		const cause = written
			? `"${written}" is not a language's tag.`
			: 'This file does not say what language it is in.';
		throw new FileError(path, `${cause} Its header needs a line such as "Language: pt-BR\\n".`, header?.line);
	}
	return { path, language, headers, entries: entries.filter((entry) => !isHeader(entry)) };
}
