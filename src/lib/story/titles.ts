import { capitalise } from '../kernel/wording';
import type { Storylet } from './storylet';

/** An untitled storylet goes by its knot's name, and a plain story by its file's. */
export function titleOf({ title, id, knot }: Storylet): string {
	return title ?? capitalise((id.endsWith(`.${knot}`) ? knot : id).replace(/[_-]+/g, ' '));
}
