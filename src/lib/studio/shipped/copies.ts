import { storyName } from '../../story/compile/outline';
import type { Problem } from '../../story/source';
import type { StoryFile, Storylet } from '../../story/storylet';

const FOLDER = 'from the game/';
const NEVER = 'raining, not raining';

/** A copy keeps its file's name, and so its storylets' ids, which is what lets them replace the game's. */
export function pathOfCopy(shippedPath: string): string {
	return FOLDER + shippedPath.replace(/.*\//, '');
}

/** A copy is meant to replace and silence things, and needs no warning that it does. */
export function isExpectedOfCopy({ file, message }: Problem): boolean {
	return (
		message.endsWith(`${NEVER}.`) ||
		(file.startsWith(FOLDER) && message.includes('replaces one from outside the pack'))
	);
}

export interface Standing {
	/** The game's file of that name, if there is one. */
	original?: string;
	/** Its storylets that the copy no longer has, and which therefore go on playing. */
	left: Storylet[];
}

/** How a draft stands to the game's own files. Nothing, for one that is neither a copy nor replaces anything. */
export function standingOf(
	path: string,
	ids: readonly string[],
	shipped: readonly StoryFile[]
): Standing | undefined {
	const original = shipped.find((file) => storyName(file.path) === storyName(path));
	const left = original?.storylets.filter(({ id }) => !ids.includes(id)) ?? [];
	if (!path.startsWith(FOLDER) && left.length === (original?.storylets.length ?? 0)) return undefined;
	return { original: original?.path.replace(/^content\//, ''), left };
}

/** Ink that takes the place of these storylets and is never chosen. */
export function silencing(storylets: readonly Storylet[]): string {
	const knots = storylets.map(
		({ knot }) => `=== ${knot} ===\n# on: idle\n# when: ${NEVER}\n(${knot} is silenced.)\n-> DONE\n`
	);
	return `\n// These can never play, and so keep the game's own of the same names from playing.\n${knots.join('\n')}`;
}
