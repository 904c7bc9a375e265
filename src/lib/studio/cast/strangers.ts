import type { Problem } from '../../story/source';

/** The names that speak in a file, or in any, and that are nobody's in the cast. */
export function strangersIn({ problems }: { problems: Problem[] }, path?: string): string[] {
	const names = problems
		.filter(({ file }) => path === undefined || file === path)
		.flatMap(({ message }) => /^Unknown speaker "([^"]+)"/.exec(message)?.[1] ?? []);
	// A `speaker` tag is reported in small letters.
	return [...new Set(names.map((name) => name.replace(/(?<=^| )\p{Ll}/gu, (first) => first.toUpperCase())))];
}
