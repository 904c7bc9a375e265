import { INK_FUNCTIONS } from '../functions';
import type { Problem } from '../source';
import type { Outline } from './outline';

/** The functions that a compiled story expects its host to have. */
function externalsCalled(ink: string): Set<string> {
	return new Set([...ink.matchAll(/"x\(\)":\s*"([^"\\]+)"/g)].map(([, name = '']) => name));
}

/** Warns of each EXTERNAL that is called, that the game does not have, and that has no fallback in ink. */
export function checkExternals(family: readonly Outline[], ink: string): Problem[] {
	const defined = new Set(family.flatMap(({ knots }) => knots.map(({ name }) => name)));
	const declarations = new Map(
		family.flatMap(({ path, code }) =>
			code.split('\n').flatMap((text, index) => {
				const name = /^\s*EXTERNAL\s+([^\s(]+)/.exec(text)?.[1];
				return name ? [[name, { file: path, line: index + 1 }] as const] : [];
			})
		)
	);
	return [...externalsCalled(ink)]
		.filter((name) => !defined.has(name) && !Object.hasOwn(INK_FUNCTIONS, name))
		.map((name) => ({
			...(declarations.get(name) ?? { file: family[0]?.path ?? '', line: 1 }),
			severity: 'warning',
			message: `The game has no EXTERNAL "${name}", so calling it does nothing and gives 0. For another result, add a fallback: "=== function ${name}(…) ===".`
		}));
}
