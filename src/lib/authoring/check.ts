import type { GameData } from '../game/context';
import { vocabularyOf } from '../game/vocabulary';
import { compileStories, type Compilation } from '../story/compile';
import { isCompiledInk } from '../story/compile/compiled-json';
import { outline } from '../story/compile/outline';
import type { Problem, SourceFile } from '../story/source';
import { checkCalls } from './checks/calls';
import { checkKnot } from './checks/knots';
import { checkLasting } from './checks/lasting';
import { checkLines } from './checks/lines';
import { checkOrphans } from './checks/orphans';
import { error, placed, warning, type Scope } from './checks/scope';
import { checkTyping } from './checks/typing';
import { joinKnown, knownIn, type Known } from './known';
import { Names } from './names';
import { inOrder, isError } from './problems';

/** Compiles one pack, and adds what only the game can know. `others` is what the rest of the stories define. */
export function checkStories(
	sources: readonly SourceFile[],
	data: GameData,
	others: Known,
	compile = compileStories
): Compilation {
	const compiled = compile(sources, vocabularyOf(data));
	const scope: Scope = { names: new Names(data), known: joinKnown(others, knownIn(sources)) };
	const typing = sources
		.filter((source) => !isCompiledInk(source) && !outline(source).excess)
		.flatMap(checkTyping);
	// What ink makes of a curly quote only hides the cause.
	const explained = new Set(typing.filter(isError).map(({ file, line }) => `${file}:${line}`));
	const declared = new Set(compiled.knots.map(({ knot }) => knot.name));
	const offered = new Set(
		compiled.knots.filter(({ knot, storylet }) => storylet && knot.name).map(({ file }) => file)
	);
	const problems = [
		...typing,
		...compiled.problems.filter(({ file, line }) => !explained.has(`${file}:${line}`)),
		...compiled.knots.flatMap((knot) => checkKnot(knot, !offered.has(knot.file) || !knot.knot.name, scope)),
		...compiled.knots.flatMap((knot) => checkCalls(knot, declared, scope)),
		...compiled.knots.flatMap(checkLasting),
		...checkOrphans(compiled),
		...checkIds(compiled, others),
		...checkLines(compiled, scope)
	];
	return { ...compiled, problems: inOrder(problems) };
}

function checkIds({ knots }: Compilation, others: Known): Problem[] {
	const elsewhere = new Map(others.storylets.filter(([, hash]) => hash));
	const firsts = new Map<string, string>();
	return knots.flatMap(({ file, knot, storylet }) => {
		if (!storylet) return [];
		const { id, hash } = storylet;
		const first = firsts.get(id);
		if (first)
			return placed(file, knot.line, [
				error(`Duplicate storylet id "${id}": it is already defined at ${first}.`)
			]);
		firsts.set(id, `${file}:${knot.line}`);
		if ((elsewhere.get(id) ?? hash) === hash) return [];
		const message = `Duplicate storylet id "${id}": this replaces one from outside the pack. To keep both, rename the file.`;
		return placed(file, knot.line, [warning(message)]);
	});
}

export function joinCompilations(parts: readonly Compilation[]): Compilation {
	return {
		files: parts.flatMap(({ files }) => files),
		knots: parts.flatMap(({ knots }) => knots),
		lines: parts.flatMap(({ lines }) => lines),
		options: parts.flatMap(({ options }) => options),
		words: parts.reduce((sum, { words }) => sum + words, 0),
		problems: inOrder(parts.flatMap(({ problems }) => problems))
	};
}
