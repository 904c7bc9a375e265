import { LIMITS } from '../limits';
import type { Problem, SourceFile } from '../source';
import type { LinePattern, StoryFile, Storylet } from '../storylet';
import { compileInk } from './compile-ink';
import { Includes, isPrelude } from './includes';
import { outline, type Knot, type Outline, type PlacedTag } from './outline';
import { linesOf, type SourceLine } from './source-lines';
import { readStorylet, STORYLET_TAGS } from './storylet-tags';
import type { Vocabulary } from './vocabulary';

/** A knot as the checks see it, even in a file that did not compile. */
export interface SourceKnot {
	file: string;
	knot: Knot;
	storylet?: Storylet;
	/** The tags below its head; those at its head are in `knot.tags`. */
	lineTags: PlacedTag[];
}

export interface Compilation {
	/** The files without errors. */
	files: StoryFile[];
	knots: SourceKnot[];
	lines: SourceLine[];
	words: number;
	problems: Problem[];
}

/** Compiles the ink files of one pack, or of the shipped content. */
export function compileStories(sources: readonly SourceFile[], vocabulary: Vocabulary): Compilation {
	const result: Compilation = { files: [], knots: [], lines: [], words: 0, problems: [] };
	const outlines = sources
		.filter((source) => !isPrelude(source.path) && fitsLimit(source, result))
		.map(outline);
	const includes = new Includes(outlines);
	const claimed = new Set<Outline>();
	for (const family of includes.families()) {
		const [root] = family;
		if (!root) continue;
		const { ink, variables, problems } = compileInk(root, includes, vocabulary);
		const storylets = findStorylets(root, family, claimed, vocabulary, problems);
		const patterns = readLines(family, storylets, claimed, vocabulary, result);
		result.problems.push(...problems);
		if (ink && storylets.size && !problems.some(({ severity }) => severity === 'error')) {
			result.files.push({ path: root.path, ink, variables, patterns, storylets: [...storylets.values()] });
		}
		for (const file of family) claimed.add(file);
	}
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
	const add = (file: Outline, knot: Knot, on?: string[]): Storylet => {
		const read = readStorylet(file, knot, vocabulary, on);
		problems.push(...read.problems);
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
	claimed: Set<Outline>,
	vocabulary: Vocabulary,
	result: Compilation
): LinePattern[] {
	const owners = ownersOf(family, storylets);
	const patterns: LinePattern[] = [];
	for (const file of family) {
		for (const knot of file.knots) {
			const owner = owners.get(knot);
			const found = linesOf(file, knot, owner, vocabulary);
			patterns.push(...found.patterns);
			for (const { id, speaker } of found.lines) {
				owner?.lines.push(id);
				if (owner && !owner.voices.includes(speaker)) owner.voices.push(speaker);
			}
			if (claimed.has(file)) continue;
			for (const line of found.lines) result.lines.push(line);
			result.words += found.words;
			result.knots.push({ file: file.path, knot, storylet: storylets.get(knot), lineTags: found.tags });
			for (const { name, line } of found.tags.filter(
				({ name }) => owner?.id !== family[0]?.name && STORYLET_TAGS.includes(name)
			)) {
				const message = `The tag "${name}" does nothing here. Put it straight under the knot's heading.`;
				result.problems.push({ file: file.path, line, severity: 'warning', message });
			}
		}
	}
	// The most exact pattern is tried first.
	return patterns.sort((a, b) => b.parts.join('').length - a.parts.join('').length);
}

/** A knot that is no storylet belongs to the first that leads to it; in a plain story, to the one tale. */
function ownersOf(family: Outline[], storylets: Map<Knot, Storylet>): Map<Knot, Storylet> {
	const knots = family.flatMap((file) => file.knots);
	const plain = [...storylets].find(([knot]) => !knot.name)?.[1];
	if (plain) return new Map(knots.map((knot) => [knot, plain]));
	const byName = new Map(knots.map((knot) => [knot.name, knot]));
	const owners = new Map(storylets);
	for (const [knot, storylet] of owners) {
		for (const { text } of knot.body) {
			for (const [, diverted, called] of text.matchAll(
				/(?:->|<-)\s*([\p{L}\p{N}_]+)|(?<![\p{L}\p{N}_])([\p{L}\p{N}_]+)\(/gu
			)) {
				const reached = byName.get(diverted ?? called ?? '');
				if (reached && !owners.has(reached)) owners.set(reached, storylet);
			}
		}
	}
	return owners;
}
