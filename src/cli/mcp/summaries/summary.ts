import * as v from 'valibot';
import { checkedTool, invalid, type Tool } from '../tool';

/** A short answer for a reading command whose whole result grows large. */
export interface Summary<Whole = unknown> {
	/** What the short answer holds. */
	about: string;
	brief(whole: Whole): unknown;
	/** An argument that asks for one part of the whole result. `find` gives undefined if there is no such part. */
	one?: {
		argument: string;
		schema: v.GenericSchema<string | number>;
		note: string;
		find(whole: Whole, id: string | number): unknown;
	};
}

/** The tool for a command that takes no arguments of its own. */
export function summaryTool(name: string, { about, brief, one }: Summary): [string, Tool] {
	const entries: v.ObjectEntries = { full: v.optional(v.boolean()) };
	if (one) entries[one.argument] = v.optional(one.schema);
	return checkedTool(name, {
		about,
		args: v.strictObject(entries),
		notes: { full: 'True for every detail, which is long.', ...(one && { [one.argument]: one.note }) },
		reads: true,
		take(player, args) {
			const turn = player.command(name, {});
			const id = one && (args[one.argument] as string | number | undefined);
			if (!one || id === undefined) return args.full ? turn : { ...turn, result: brief(turn.result) };
			const result = one.find(turn.result, id);
			return result === undefined
				? invalid(player, name, `it lists no ${one.argument} ${JSON.stringify(id)}`, turn)
				: { ...turn, result };
		}
	});
}

/** `Object.groupBy` is not in Node 20. */
export function grouped<Item, Group>(
	items: Item[],
	keyOf: (item: Item) => string,
	show: (group: Item[]) => Group
): Record<string, Group> {
	const keys = [...new Set(items.map(keyOf))];
	return Object.fromEntries(keys.map((key) => [key, show(items.filter((item) => keyOf(item) === key))]));
}
