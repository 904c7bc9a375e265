import { isPicture } from '../../authoring/file-names';
import type { SourceFile } from '../../story/source';

export interface Query {
	text: string;
	matchCase: boolean;
	wholeWords: boolean;
}

export interface Match {
	path: string;
	/** Where it stands in the file's text. */
	from: number;
	to: number;
	line: number;
	column: number;
}

const WORD = '[\\p{L}\\p{M}\\p{N}_]';

/** Every place where the words stand, as typed: no character has a special meaning. Pictures are not searched. */
export function search(files: readonly SourceFile[], { text, matchCase, wholeWords }: Query): Match[] {
	if (!text) return [];
	const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
	const pattern = new RegExp(
		wholeWords ? `(?<!${WORD})${literal}(?!${WORD})` : literal,
		matchCase ? 'gu' : 'giu'
	);
	return files.flatMap(({ path, text }) => {
		if (isPicture(path)) return [];
		let line = 1;
		let start = 0;
		let end = text.indexOf('\n');
		return [...text.matchAll(pattern)].map(({ index: from, 0: found }) => {
			for (; end >= 0 && end < from; end = text.indexOf('\n', start)) [line, start] = [line + 1, end + 1];
			return { path, from, to: from + found.length, line, column: from - start };
		});
	});
}

export interface Edit {
	path: string;
	before: string;
	after: string;
}

export function replace(
	files: readonly SourceFile[],
	matches: readonly Match[],
	replacement: string
): Edit[] {
	return files.flatMap(({ path, text }) => {
		const here = matches.filter((match) => match.path === path);
		const kept = here.map(({ from }, index) => text.slice(here[index - 1]?.to ?? 0, from));
		const after = [...kept, text.slice(here.at(-1)?.to ?? 0)].join(replacement);
		return after === text ? [] : { path, before: text, after };
	});
}
