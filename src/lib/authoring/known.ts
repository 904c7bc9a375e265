import { hash } from '../kernel/hash';
import { outline, type Knot } from '../story/compile/outline';
import type { SourceFile } from '../story/source';

/** What some story files define for others to read. Plain data, so that it can be shipped to the studio. */
export interface Known {
	/** Each storylet's id, and the hash of its text. */
	storylets: [id: string, hash: string][];
	/** A name that ends in `*` is worked out as the story runs, and stands for any that begins so. */
	memories: string[];
	promises: string[];
	plays: string[];
}

export interface Call {
	name: string;
	line: number;
	/** Each plain text argument; one that is worked out as the story runs gives its fixed start and `*`. */
	args: string[];
}

/** The calls that a knot makes to these functions. */
export function callsIn({ body }: Knot, ...functions: string[]): Call[] {
	const call = new RegExp(
		`(?<![\\p{L}\\p{N}_])(${functions.join('|')})\\s*\\((?=((?:"[^"]*"|[^")])*))`,
		'gu'
	);
	return body
		.filter(({ text }) => /[~{]|^-.*:/.test(text))
		.flatMap(({ line, text }) =>
			[...text.matchAll(call)].map(([, name = '', list = '']) => ({
				name,
				line,
				args: (list.match(/(?:"[^"]*"|[^,"])+/g) ?? []).map(literal)
			}))
		);
}

function literal(argument: string): string {
	const [, start = '', rest] = /^\s*["“]([^"”{]*)(.*?)\s*$/.exec(argument) ?? [];
	return rest === '"' || rest === '”' ? start : `${start}*`;
}

/** Reads only the outline of each file, which is far quicker than compiling it. */
export function knownIn(sources: readonly SourceFile[]): Known {
	const known: Known = { storylets: [], memories: [], promises: [], plays: [] };
	for (const { name, knots } of sources.map(outline)) {
		const offered = knots.filter((knot) => knot.name && knot.tags.some((tag) => tag.name === 'on'));
		if (offered.length === 0) known.storylets.push([name, '']);
		for (const { name: knot, body, tags } of offered) {
			known.storylets.push([`${name}.${knot}`, hash(body.map(({ text }) => text).join('\n'))]);
			known.plays.push(...tags.filter((tag) => tag.name === 'play').map(({ value }) => value));
		}
		for (const call of knots.flatMap((knot) => callsIn(knot, 'remember', 'note_down', 'make_promise'))) {
			known[call.name === 'make_promise' ? 'promises' : 'memories'].push(call.args[0] ?? '');
		}
	}
	return joinKnown(known);
}

export function joinKnown(...parts: Known[]): Known {
	const all = (list: 'memories' | 'promises' | 'plays'): string[] => [
		...new Set(parts.flatMap((part) => part[list]))
	];
	const storylets = parts.flatMap((part) => part.storylets);
	return { storylets, memories: all('memories'), promises: all('promises'), plays: all('plays') };
}

export function isKnown(names: readonly string[], name: string): boolean {
	return names.some(
		(known) => known === name || (known.endsWith('*') && name.startsWith(known.slice(0, -1)))
	);
}
