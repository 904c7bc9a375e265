import { capitalise } from '../kernel/wording';

/** The context of a place's name as it is written on its hex, which holds two rows of nine letters. */
export const ON_THE_MAP = 'short name on the map';

/** The English of that name. Each language has an entry of its own for it. */
export function shortPlaceName(name: string): string {
	return capitalise(name.replace(/^The /, ''));
}
