import type { SourceLine } from '../../story/compile/source-lines';
import type { Problem } from '../../story/source';

/** Up to three words with capitals, a colon, and the start of a sentence. */
const PREFIX = /^(\p{Lu}[\p{L}\p{M}.'’-]*(?: \p{Lu}[\p{L}\p{M}.'’-]*){1,2}):\s+["“‘'\p{Lu}]/u;

/** The names that speak in a file, or in any, and that are nobody's in the cast. */
export function strangersIn(
	{ problems, spoken }: { problems: Problem[]; spoken: SourceLine[] },
	path?: string
): string[] {
	const here = ({ file }: { file: string }): boolean => path === undefined || file === path;
	const reported = problems
		.filter(here)
		.map(({ message }) => /^Unknown speaker "([^"]+)"/.exec(message)?.[1]);
	// The checks pass over a name of several words, which may as well be prose.
	const longer = spoken.filter(here).map(({ text }) => PREFIX.exec(text)?.[1]);
	// A `speaker` tag is reported in small letters.
	return [
		...new Set(
			[...reported, ...longer].flatMap(
				(name) => name?.replace(/(?<=^| )\p{Ll}/gu, (first) => first.toUpperCase()) ?? []
			)
		)
	];
}
