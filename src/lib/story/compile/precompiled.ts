import { BoundedStory } from '../bounded-story';
import type { CompiledInk } from './compile-ink';
import { damagedInk } from './compiled-json';
import type { Outline } from './outline';
import type { Vocabulary } from './vocabulary';

/** Takes a story that came compiled, if the runtime can load it within the limits. */
export function adoptCompiled({ path, compiled, knots }: Outline, { variables }: Vocabulary): CompiledInk {
	const { ink = '', fault = loadingFault(ink) ?? emptiness(knots) } = compiled ?? {};
	if (fault) return { variables: [], problems: [{ file: path, line: 1, severity: 'error', message: fault }] };
	// Only heartwood.ink has this parameter. Without it, a variable called `day` is the story's own.
	const facts = ink.includes('"hw_key"') ? [...variables.keys()] : [];
	const read = new Set([...ink.matchAll(/"VAR\?":\s*"(\w+)"/g)].map(([, name]) => name));
	const declared = (name: string): boolean => ink.search(new RegExp(`"VAR=":\\s*"${name}"`)) >= 0;
	return { ink, variables: facts.filter((name) => read.has(name) && declared(name)), problems: [] };
}

function emptiness(knots: Outline['knots']): string | undefined {
	const says = knots.some(({ body, callable }) => body.length > 0 && !callable);
	return says ? undefined : 'This compiled story has nothing to say. Export it again from its main file.';
}

function loadingFault(ink: string): string | undefined {
	try {
		new BoundedStory(ink);
		return undefined;
	} catch (error) {
		const cause = error instanceof Error ? error.message : String(error);
		return damagedInk(`ink cannot load it (${cause.slice(0, 120)})`).message;
	}
}
