import { counted } from '../kernel/wording';
import type { SourceLine } from '../story/compile/source-lines';
import type { Observation } from './observe';

export type UnheardLine = Pick<SourceLine, 'id' | 'file' | 'line' | 'storylet' | 'text'>;

export interface PackCoverage {
	heard: number;
	total: number;
	neverHeard: UnheardLine[];
}

/** Which lines of the packs under test no bot came to: other branches, other storylets, and knots that nothing leads to. */
export function packCoverage(
	lines: readonly SourceLine[],
	observations: readonly Pick<Observation, 'lines'>[]
): PackCoverage {
	const neverHeard = lines
		.filter(({ id, storylet }) => !storylet || !observations.some((game) => game.lines.has(id)))
		.map(({ id, file, line, storylet, text }) => ({ id, file, line, storylet, text }));
	return { heard: lines.length - neverHeard.length, total: lines.length, neverHeard };
}

export function describePackCoverage({ heard, total, neverHeard }: PackCoverage): string {
	const rows = neverHeard.map(
		({ file, line, storylet, text }) =>
			`${file}:${line}: ${text.replaceAll('\n', ' ')} [${storylet || 'nothing leads here'}]`
	);
	const heading = `Of the packs' ${counted(total, 'line')}, ${heard} heard${rows.length ? '. Never heard:' : '.'}`;
	return [heading, ...rows].join('\n  ');
}
