import { LIMITS } from '../limits';
import type { Problem, SourceFile } from '../source';
import { FESTIVAL_SETS } from '../scenery-words';
import type { LinePattern, StoryFile, Storylet } from '../storylet';
import { compileInk } from './compile-ink';
import { checkExternals } from './externals';
import { Includes, isPrelude } from './includes';
import { outline, type Knot, type Outline, type PlacedTag } from './outline';
import { adoptCompiled } from './precompiled';
import { courseOf, reachedKnots } from './reach';
import { linesOf, notesIn, type SourceLine } from './source-lines';
import { readStorylet, STORYLET_TAGS } from './storylet-tags';
import type { Vocabulary } from './vocabulary';

/** A knot as the checks see it, even in a file that did not compile. */
export interface SourceKnot {
	file: string;
	knot: Knot;
	storylet?: Storylet;
	/** The storylet that it is played as part of: itself, the first that leads to it, or else its file's first. */
	owner?: Storylet;
	/** No storylet leads to it. */
	orphan: boolean;
	/** The tags below its head; those at its head are in `knot.tags`. */
	lineTags: PlacedTag[];
}

export interface Compilation {
	/** The files without errors. */
	files: StoryFile[];
	knots: SourceKnot[];
	lines: SourceLine[];
	options: SourceLine[];
	words: number;
	problems: Problem[];
}

/** Compiles the ink files of one pack, or of the shipped content. */
export function compileStories(sources: readonly SourceFile[], vocabulary: Vocabulary): Compilation {
	const result: Compilation = { files: [], knots: [], lines: [], options: [], words: 0, problems: [] };
	const outlines = sources
		.filter((source) => !isPrelude(source.path) && fitsLimit(source, result))
		.map(outline);
	const includes = new Includes(outlines);
	const claimed = new Set<Outline>();
	const reachable = new Set<Knot>();
	for (const family of includes.families()) {
		const [root] = family;
		if (!root || !withinLimits(family, result)) continue;
		const { ink, variables, problems } = root.compiled
			? adoptCompiled(root, vocabulary)
			: compileInk(root, includes, vocabulary);
		const storylets = findStorylets(root, family, claimed, vocabulary, problems);
		const reached = reachedKnots(family, storylets);
		for (const knot of reached.keys()) reachable.add(knot);
		const patterns = readLines(family, storylets, reached, claimed, vocabulary, result);
		result.problems = result.problems.concat(problems, checkExternals(family, ink ?? ''));
		if (ink && storylets.size && !problems.some(({ severity }) => severity === 'error')) {
			result.files.push({ path: root.path, ink, variables, patterns, storylets: [...storylets.values()] });
		}
		for (const file of family) claimed.add(file);
	}
	for (const source of result.knots) source.orphan = !reachable.has(source.knot);
	// A file included by several would report its faults once for each.
	result.problems = [
		...new Map(result.problems.map((problem) => [JSON.stringify(problem), problem])).values()
	];
	return result;
}

function fitsLimit({ path, text }: SourceFile, { problems }: Compilation): boolean {
	if (new TextEncoder().encode(text).length <= LIMITS.fileBytes) return true;
	problems.push({
		file: path,
		line: 1,
		severity: 'error',
		message: 'This file is over the limit of 2 MB. Split it.'
	});
	return false;
}

function withinLimits(family: readonly Outline[], { problems }: Compilation): boolean {
	for (const { path, excess } of family)
		if (excess) problems.push({ file: path, severity: 'error', ...excess });
	return family.every(({ excess }) => !excess);
}

function isStorylet(knot: Knot): boolean {
	return knot.name !== '' && knot.tags.some(({ name }) => name === 'on');
}

function findStorylets(
	root: Outline,
	family: Outline[],
	claimed: Set<Outline>,
	vocabulary: Vocabulary,
	problems: Problem[]
): Map<Knot, Storylet> {
	const storylets = new Map<Knot, Storylet>();
	const names = new Set(family.flatMap(({ knots }) => knots.map(({ name }) => name)));
	const add = (file: Outline, knot: Knot, on?: string[]): Storylet => {
		const read = readStorylet(file, knot, vocabulary, on);
		problems.push(...read.problems);
		// The sketch of a compiled file does not show all its diverts.
		const course = !file.compiled && courseOf(knot, names);
		if (course) read.storylet.course = course;
		storylets.set(knot, read.storylet);
		return read.storylet;
	};
	for (const file of family.filter((file) => !claimed.has(file))) {
		for (const knot of file.knots.filter(isStorylet)) add(file, knot);
	}
	const [top] = root.knots;
	const start = [...family.flatMap(({ knots }) => knots.slice(0, 1)), ...root.knots].find(
		(knot) => knot.body.length > 0 && !knot.callable
	);
	if (top && start && !family.some(({ knots }) => knots.some(isStorylet))) {
		add(root, top, top.tags.some(({ name }) => name === 'on') ? [] : ['tale']).knot = start.name;
	}
	return storylets;
}

function readLines(
	family: Outline[],
	storylets: Map<Knot, Storylet>,
	reached: Map<Knot, Storylet>,
	claimed: Set<Outline>,
	vocabulary: Vocabulary,
	result: Compilation
): LinePattern[] {
	const [first] = storylets.values();
	// Every knot of a plain story belongs to its one tale.
	const plain = [...storylets].find(([knot]) => !knot.name)?.[1];
	const patterns: LinePattern[] = [];
	for (const file of family) {
		for (const knot of file.knots) {
			const owner = plain ?? reached.get(knot);
			const found = linesOf(file, knot, owner, vocabulary);
			for (const pattern of found.patterns) patterns.push(pattern);
			const notes = notesIn(knot);
			if (owner && notes.length) owner.notes = [...new Set([...(owner.notes ?? []), ...notes])];
			const gathering = found.tags
				.map(({ name, value }) => (name === 'set' ? value.toLowerCase() : ''))
				.find((set) => FESTIVAL_SETS.includes(set));
			if (owner && gathering) owner.gathering ??= gathering;
			for (const { id, speaker } of found.lines) {
				owner?.lines.push(id);
				if (owner && !owner.voices.includes(speaker)) owner.voices.push(speaker);
			}
			if (claimed.has(file)) continue;
			for (const line of found.lines) result.lines.push(line);
			for (const option of found.options) result.options.push(option);
			result.words += found.words;
			result.knots.push({
				file: file.path,
				knot,
				storylet: storylets.get(knot),
				owner: owner ?? first,
				orphan: false,
				lineTags: found.tags
			});
			for (const { name, line } of found.tags.filter(
				({ name }) => owner?.id !== family[0]?.name && name !== 'speaker' && STORYLET_TAGS.includes(name)
			)) {
				const message = `The tag "${name}" does nothing here. Put it straight under the knot's heading.`;
				result.problems.push({ file: file.path, line, severity: 'warning', message });
			}
		}
	}
	// The most exact pattern is tried first.
	return patterns.sort((a, b) => b.parts.join('').length - a.parts.join('').length);
}
