import { capitalise } from '../kernel/wording';
import type { Storylet } from './storylet';

/** An untitled storylet goes by its knot's name, and a plain story by its file's. */
export function titleOf({ title, id, knot }: Storylet): string {
	return title ?? capitalise((id.endsWith(`.${knot}`) ? knot : id).replace(/[_-]+/g, ' '));
}

/** A play has only an id: `winter_guest` is billed as "Winter Guest". */
export function playTitle(id: string): string {
	return id.split('_').map(capitalise).join(' ');
}
