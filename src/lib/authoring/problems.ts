import type { Problem } from '../story/source';

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** By file and line, each once. */
export function inOrder(problems: readonly Problem[]): Problem[] {
	const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
	return [...distinct.values()].sort((a, b) =>
		a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1
	);
}
