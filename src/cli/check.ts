import { inOrder, isError } from '../lib/authoring/problems';
import { checkLoops } from '../lib/authoring/checks/loops';
import type { GameData } from '../lib/game/context';
import { counted } from '../lib/kernel/wording';
import { nameOf } from '../lib/speech/cast/cast';
import type { Compilation } from '../lib/story/compile';
import type { SourceLine } from '../lib/story/compile/source-lines';
import { describeProblem } from '../lib/story/source';
import { ContentError } from '../tooling/content-error';
import { checkShipped, shippedData } from '../tooling/shipped-content';
import { endProgress, harmless, print } from './output';
import { checkPaths } from './packs';

function compile(paths: string[]): Compilation & { data: GameData } {
	return paths.length === 0 ? checkShipped() : checkPaths(paths, shippedData());
}

function examine(paths: string[]): Omit<Compilation, 'files'> {
	try {
		const compiled = compile(paths);
		return { ...compiled, problems: inOrder([...compiled.problems, ...checkLoops(compiled, compiled.data)]) };
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		return { problems: error.problems, knots: [], lines: [], options: [], words: 0 };
	}
}

export function check(paths: string[], { json }: { json?: boolean }): boolean {
	const { problems, knots, words, lines } = examine(paths);
	const storylets = knots.filter(({ storylet }) => storylet).length;
	const errors = problems.filter(isError).length;
	endProgress();
	if (json) {
		print(JSON.stringify({ problems, storylets, lines: lines.length, words }));
		return errors === 0;
	}
	for (const problem of problems) print(harmless(describeProblem(problem)));
	const verdict = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
	const size = [counted(storylets, 'storylet'), counted(lines.length, 'line'), counted(words, 'word')];
	print(`${size.join(', ')}: ${problems.length ? verdict : 'no problems'}.`);
	return errors === 0;
}

export function lines(paths: string[], { choices }: { choices?: boolean }): void {
	const { lines, options, problems, data } = compile(paths);
	const errors = problems.filter(isError);
	const offered = choices ? options.map((option) => ({ ...option, choice: true })) : [];
	const listed: (SourceLine & { choice?: boolean })[] = [...offered, ...lines];
	const files = [...new Set([...lines, ...offered].map(({ file }) => file))];
	listed.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
	for (const { id, storylet, speaker, text, choice } of listed) {
		print(JSON.stringify({ id, storylet, speaker: nameOf(data.cast, speaker), text, choice }));
	}
	if (errors.length) throw new ContentError(errors);
}
