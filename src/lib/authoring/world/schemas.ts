import * as v from 'valibot';
import type { GameData } from '../../game/context';
import type { PackTable } from '../../game/packs/pack-data';
import { DRESS_PARTS, LANDMARKS, PUPPET_PARTS } from '../../game/packs/puppet-parts';
import { dataSchemas } from '../../game/schemas';
import { text, type IdIn } from '../../kernel/schema';
import { appearanceEntries } from '../../speech/cast/appearance-schema';

type Entry = v.StrictObjectSchema<v.ObjectEntries, undefined>;

/** The settings that tie an entry into the shipped story, of which the valley has only the one. */
export const NOT_FOR_PACKS: Partial<Record<PackTable, string[]>> = {
	cast: ['standsInFor', 'rows'],
	neighbours: ['rows'],
	items: ['was'],
	places: ['crossing']
};

/** The schema of one entry of a file in `content/data`. */
function shipped(table: keyof GameData, idIn: IdIn): Entry {
	return (dataSchemas[table]?.(idIn) as unknown as { value: Entry }).value;
}

const oneOf = (words: readonly string[]): v.GenericSchema => v.optional(v.picklist(words));

function parts(choices: Record<string, readonly string[]>): v.GenericSchema {
	const entries = Object.entries(choices).map(([part, words]) => [part, oneOf(words)]);
	return v.optional(v.strictObject(Object.fromEntries(entries)));
}

/** The shipped shapes, with what draws an entry. Only `home` is needed of a neighbour, and it can stand in the cast. */
export function entrySchemas(idIn: IdIn): Record<PackTable, Entry> {
	const picture = v.optional(text);
	const neighbour = v.partial(shipped('neighbours', idIn)).entries;
	const portrait = v.optional(v.unwrap(appearanceEntries.portrait));
	const extended = (table: PackTable, more: v.ObjectEntries): Entry =>
		v.strictObject({ ...shipped(table, idIn).entries, ...more });
	return {
		cast: v.strictObject({
			...neighbour,
			...extended('cast', { picture, puppet: parts(PUPPET_PARTS), portrait }).entries
		}),
		neighbours: v.strictObject({ ...neighbour, home: idIn('places') }),
		items: extended('items', { picture, dress: parts(DRESS_PARTS) }),
		recipes: shipped('recipes', idIn),
		places: extended('places', { picture, landmark: oneOf(LANDMARKS) }),
		threads: shipped('threads', idIn),
		productions: shipped('productions', idIn),
		trees: shipped('trees', idIn),
		ornaments: extended('ornaments', { picture }),
		visitors: extended('visitors', { picture, puppet: parts(PUPPET_PARTS) })
	};
}

/** The names of the settings that may stand under these keys. */
export function settingsAt(schema: unknown, keys: readonly unknown[]): string[] {
	const { wrapped, entries, item, value } = Object(schema);
	if (wrapped) return settingsAt(wrapped, keys);
	if (keys.length === 0) return Object.keys(entries ?? {});
	return settingsAt(entries?.[String(keys[0])] ?? item ?? value, keys.slice(1));
}
