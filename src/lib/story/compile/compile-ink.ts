import { Compiler, CompilerOptions } from 'inkjs/full';
import type { Problem } from '../source';
import { extentOf } from './extent';
import { isPrelude, type Includes } from './includes';
import type { Outline } from './outline';
import { PRELUDE_NAME, preludeFor } from './prelude';
import type { Vocabulary } from './vocabulary';

export interface CompiledInk {
	/** Undefined when there are errors. */
	ink?: string;
	variables: string[];
	problems: Problem[];
}

/** Compiles a root file with the files that it includes. */
export function compileInk(root: Outline, includes: Includes, vocabulary: Vocabulary): CompiledInk {
	const family = includes.family(root);
	const lost = family.flatMap((file) => lostIncludes(file, root, includes));
	if (lost.length) return { variables: [], problems: lost };

	const prelude = preludeFor(family.map(({ code }) => code).join('\n'), vocabulary);
	const withPrelude = (): CompiledInk => ({
		...runCompiler(root, family, prelude.text),
		variables: prelude.variables
	});
	if (family.some((file) => file.includes.some(({ name }) => isPrelude(name)))) return withPrelude();

	const alone = { ...runCompiler(root, family, ''), variables: [] };
	const mended = alone.ink || !prelude.text ? undefined : withPrelude();
	if (!mended?.ink) return alone;
	const message = `This file uses the game's facts or functions. Begin it with "INCLUDE ${PRELUDE_NAME}", or Inky cannot open it.`;
	mended.problems.push({ file: root.path, line: 1, severity: 'warning', message });
	return mended;
}

function lostIncludes(file: Outline, root: Outline, includes: Includes): Problem[] {
	return file.includes
		.filter(({ name }) => !isPrelude(name) && !includes.resolve(name, root, file))
		.map(({ name, line }) => ({
			file: file.path,
			line,
			severity: 'error',
			message: `INCLUDE cannot find "${name}". An included file must be inside the same pack: bring the files together, or their folder.`
		}));
}

function runCompiler(root: Outline, family: Outline[], prelude: string): Omit<CompiledInk, 'variables'> {
	// Includes are resolved already, so the compiler is handed each file once, by its number.
	const texts = [...family.map(({ text }) => text.replace(/^[ \t]*INCLUDE[ \t].*/gm, '')), prelude];
	const order = [...texts.keys()].reverse();
	const files = {
		ResolveInkFilename: (name: string) => name,
		LoadInkFileContents: (name: string) => `${texts[Number(name)]}\n`
	};
	const problems: Problem[] = [];
	const report = (message: string): unknown => problems.push(...toProblem(message, root, family));
	const main = order.map((number) => `INCLUDE ${number}\n`).join('');
	try {
		const story = new Compiler(main, new CompilerOptions(null, [], false, report, files)).Compile();
		if (!problems.some(({ severity }) => severity === 'error'))
			return { ink: story.ToJson() ?? '', problems };
	} catch (error) {
		if (!problems.some(({ severity }) => severity === 'error')) report(`ERROR: ${causeOf(error, family)}`);
	}
	return { problems };
}

/** ink's parser has a small stack of its own, and does not say where that ran out. */
function causeOf(error: unknown, family: Outline[]): string {
	if (!String(error).includes('Stack overflow in parser state')) return `ink cannot read this file: ${error}`;
	const { number, line } = family
		.map(({ code }, number) => ({ number, ...extentOf(code).deepest }))
		.reduce((most, file) => (file.depth > most.depth ? file : most));
	return `'${number}' line ${line}: This is nested too deeply for ink. Move the inner part to a knot or a function of its own.`;
}

function toProblem(report: string, root: Outline, family: Outline[]): Problem[] {
	const [, kind, number, place, message = report] =
		/^(?:(ERROR|WARNING|TODO): )?(?:'(\d+)' )?(?:line (\d+): )?([^]*)$/.exec(report) ?? [];
	const file = family[Number(number)] ?? root;
	const line = Number(place ?? 1);
	// A loose end is a missing `-> DONE`, which the game forgives.
	if (kind === 'TODO' || message.includes('loose end')) return [];
	const named = message.replace(
		/line (\d+) of (\d+)/g,
		(_, at, of) => `line ${at} of ${family[of]?.path ?? PRELUDE_NAME}`
	);
	return [{ file: file.path, line, severity: kind === 'WARNING' ? 'warning' : 'error', message: named }];
}
