import type { GameData } from '../../lib/game/context';
import { isRecord } from '../../lib/storage/saves/shape';

/** Tables that no rule reads until a skill has a perk to offer, and the hints, which only the screen reads. */
const UNUSED_AT_FIRST = { hints: [], perks: {}, abilities: {}, classes: {} } satisfies Partial<GameData>;

/** The fields that describe a table's entries. Views read them; no rule and no journal line does. */
const DESCRIBING = {
	items: ['looks'],
	places: ['looks'],
	terrains: ['looks'],
	creatures: ['looks'],
	neighbours: ['looks'],
	buildings: ['looks', 'use'],
	forms: ['about'],
	effects: ['about'],
	skills: ['about']
} satisfies Partial<Record<keyof GameData, string[]>>;

type Parts = Record<string, unknown>;

/** Takes out what a new game can begin without, leaving empty texts, lists and tables. `fillIn` puts it back. */
export function splitData(data: GameData): { bare: GameData; later: Parts } {
	const bare: GameData = structuredClone({ ...data, ...UNUSED_AT_FIRST });
	const later: Parts = {};
	for (const table of Object.keys(UNUSED_AT_FIRST)) later[table] = data[table as keyof GameData];
	for (const [table, fields] of Object.entries(DESCRIBING)) {
		later[table] = takeOut(bare[table as keyof GameData], fields);
	}
	return { bare, later };
}

function takeOut(part: unknown, fields: string[]): Parts | undefined {
	if (!isRecord(part)) return undefined;
	const taken: Parts = {};
	for (const [key, value] of Object.entries(part)) {
		const found = fields.includes(key) ? value : takeOut(value, fields);
		if (found !== undefined) taken[key] = found;
		if (fields.includes(key)) part[key] = Array.isArray(value) ? [] : '';
	}
	return Object.keys(taken).length ? taken : undefined;
}
