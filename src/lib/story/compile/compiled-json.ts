import type { SourceFile } from '../source';

/** The oldest and the newest format that inkjs plays. */
const VERSIONS = { oldest: 18, newest: 21 };

/** Inky's export for the web puts the JSON into a variable, and a writer may put a comment before that. */
const OPENING =
	/^\s*(?:(?:\/\/.*\n|\/\*[^*]*(?:\*(?!\/)[^*]*)*\*\/)\s*){0,100}(?:(?:(?:var|let|const)\s+[\w$]+|[\w$.]+)\s*=\s*|export\s+default\s*)?(?=\{\s*")/;

/** Compiled ink cannot be read. The message gives the cause and the fix. */
export class CompiledInkError extends Error {}

export const damagedInk = (cause: string): CompiledInkError =>
	new CompiledInkError(
		`This compiled ink is damaged: ${cause}. Export it again, or bring the .ink file that it was made from.`
	);

/** By its content, whatever it is called. A script is never taken for prose, even if it holds no story. */
export function isCompiledInk({ path, text }: SourceFile): boolean {
	return /\.js(on)?$/i.test(path) || readsAsCompiledInk(text);
}

export function readsAsCompiledInk(text: string): boolean {
	return OPENING.test(text) && /"inkVersion"\s*:/.test(text);
}

/** Reads a compiled story as data. A script around it is never run. */
export function parseCompiledInk(text: string): { json: string; root: unknown[] } {
	const trimmed = text.replace(OPENING, '').trimEnd();
	const json = trimmed.endsWith(';') ? trimmed.slice(0, -1) : trimmed;
	let story: { inkVersion?: unknown; root?: unknown } | null;
	try {
		story = JSON.parse(json);
	} catch (error) {
		const where = error instanceof Error ? ` (${error.message.replace(/\s+/g, ' ').slice(0, 100)})` : '';
		throw damagedInk(`it is cut short, or holds something besides the story${where}`);
	}
	const { inkVersion, root } = story ?? {};
	if (typeof inkVersion !== 'number') throw damagedInk('its "inkVersion" is not a number');
	if (!Array.isArray(root)) throw damagedInk('it has no "root"');
	if (inkVersion < VERSIONS.oldest || inkVersion > VERSIONS.newest) {
		throw new CompiledInkError(
			`This ink was compiled to format ${inkVersion}, and the game plays ${VERSIONS.oldest} to ${VERSIONS.newest}. Bring the .ink file that it was made from.`
		);
	}
	return { json, root };
}
