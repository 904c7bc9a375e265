import { normalizePath, parseSync, Visitor, type Plugin } from 'vite';
import { events } from '../../lib/game/events';
import { commands, facts } from '../../lib/game/systems';
import { INK_FUNCTIONS } from '../../lib/story/functions';

const RULES = /\/src\/lib\/(kernel|character|world|story|speech)\/.*\.ts$/;

/**
 * Leaves each event's, fact's and command's line for writers out of the site's scripts, where they would be
 * 7 kB of the first load. The studio reads them from `virtual:heartwood/reference`.
 */
export function dropAbouts(): Plugin {
	const catalogues = [events, facts, commands, INK_FUNCTIONS];
	const abouts = new Set<unknown>(catalogues.flatMap(Object.values).map(({ about }) => about));
	return {
		name: 'heartwood-drop-abouts',
		apply: 'build',
		enforce: 'pre',
		transform(code, id) {
			if (!RULES.test(normalizePath(id))) return null;
			let blanked = code;
			new Visitor({
				Literal({ value, start, end }) {
					// Padded, so that every other position stays as it was.
					if (abouts.has(value))
						blanked = blanked.slice(0, start) + "''".padEnd(end - start) + blanked.slice(end);
				}
			}).visit(parseSync(id, code).program);
			return { code: blanked, map: null };
		}
	};
}
