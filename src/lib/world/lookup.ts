import { own } from '../kernel/values';

/** For ids that checked data or a mended save guarantees. A miss is a fault in the rules. */
export function entry<T>(table: Readonly<Record<string, T>>, id: string): T {
	const found = own(table, id);
	if (found === undefined) throw new RangeError(`"${id}" is not in the valley's data.`);
	return found;
}
