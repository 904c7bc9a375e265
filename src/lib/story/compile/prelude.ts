import type { Kind } from '../../kernel/values';
import { INK_FUNCTIONS } from '../functions';
import type { Vocabulary } from './vocabulary';

export const PRELUDE_NAME = 'heartwood.ink';

const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
const DECLARATIONS = [
	/^[^\S\n]*=+([^=\n]*)/gm,
	/^[^\S\n]*(?:VAR|CONST|EXTERNAL|~\s*temp)\s+(\S+?)\s*(?:[=(]|$)/gm,
	/^[^\S\n]*LIST\s(.*)/gm,
	/^[^\S\n]*[-*+][-*+ \t]*\(\s*(\S+?)\s*\)/gm
];

/** The whole of heartwood.ink, with fallbacks so that a story file also plays in the Inky editor. */
export function fullPrelude({ variables }: Vocabulary): string {
	const facts = [...variables].map(([name, { about, kind }]) => `${declareVariable(name, kind)} // ${about}`);
	const functions = Object.entries(INK_FUNCTIONS).map(
		([name, { about, fallback }]) =>
			`// ${about}\nEXTERNAL ${signature(name)}\n=== function ${signature(name)} ===\n~ return ${fallback ?? 'true'}`
	);
	const heading = "// Generated from the game's facts and functions: an edit here has no effect on the game.";
	return `${[heading, facts.join('\n'), ...functions].join('\n\n')}\n`;
}

/**
 * The part of heartwood.ink that some ink uses and does not declare itself. A writer's own names always win,
 * so a fact added to the game later cannot break an older file.
 */
export function preludeFor(code: string, { variables }: Vocabulary): { text: string; variables: string[] } {
	const logic = code.split('\n').filter((line) => /[{~(]|^\s*-.*:/.test(line));
	const used = new Set(logic.join('\n').match(NAME));
	for (const pattern of DECLARATIONS) {
		for (const [, declared = ''] of code.matchAll(pattern)) {
			for (const name of declared.match(NAME) ?? []) used.delete(name);
		}
	}
	const facts = [...variables].filter(([name]) => used.has(name));
	const functions = Object.keys(INK_FUNCTIONS).filter((name) => used.has(name));
	const text = [
		...facts.map(([name, { kind }]) => declareVariable(name, kind)),
		...functions.map((name) => `EXTERNAL ${signature(name)}`)
	].join('\n');
	return { text, variables: facts.map(([name]) => name) };
}

function declareVariable(name: string, kind: Kind): string {
	if (kind === 'number' || kind === 'boolean') return `VAR ${name} = ${kind === 'number' ? 0 : false}`;
	return `VAR ${name} = "${typeof kind === 'string' ? name : kind[0]}"`;
}

/** ink refuses a parameter that shares a name with any knot or variable, hence the prefix. */
function signature(name: string): string {
	return `${name}(${INK_FUNCTIONS[name]?.parameters.map((parameter) => `hw_${parameter}`).join(', ')})`;
}
