import type { GameData } from '../../game/context';
import { findPicture } from '../../game/packs/pack-data';
import { own } from '../../kernel/values';
import { LIMITS } from '../../story/limits';
import type { Problem } from '../../story/source';
import { AXE } from '../../world/items/data';
import { baseName } from '../file-names';
import { suggest } from '../nearest';
import type { Written } from './read-tables';

type Fault = [keys: string[], message: string];

/** The settings that hold counts of items, each piece of which the game may have to make. */
const GOODS = ['stock', 'gives', 'wants', 'needs', 'items', 'resources', 'makes', 'takes'];
const LARGEST_NUMBER = 100_000;
const LONGEST_TEXT = 1000;
const LEAST_CHATTER_SECONDS = 5;
const ONE_MAUD = `${AXE} is Maud, and there is only one of her.`;

export function missingPicture(name: string, paths: readonly string[]): string | undefined {
	if (findPicture(paths, name)) return undefined;
	if (/^(\w+:|\/\/)/.test(name))
		return `Nothing is fetched for a pack. Put the picture beside its ink, and give its name.`;
	return `There is no picture "${name}" in this pack.${suggest(name, paths.map(baseName))}`;
}

/** What a schema lets the game's own authors do, but would hang or spoil a player's game. */
export function checkEntry(
	{ table, id, file, value }: Written,
	shipped: GameData,
	pictures: string[]
): Problem[] {
	if (!value) return [];
	const faults = [...checkValues(value, [])];
	if (table === 'recipes' && id === AXE) faults.push([['name'], ONE_MAUD]);
	const missing = typeof value.picture === 'string' && missingPicture(value.picture, pictures);
	if (missing) faults.push([['picture'], missing]);
	if (table === 'cast') faults.push(...checkMember(value as GameData['cast'][string]));
	if (table === 'places') faults.push(...checkPlace(value as GameData['places'][string], shipped));
	return faults.map(([keys, message]) => file.problem([id, ...keys], `${keys.join('.')}: ${message}`));
}

function* checkValues(value: unknown, keys: string[]): Generator<Fault> {
	const most = keys.some((key) => GOODS.includes(key)) ? LIMITS.goodsCount : LARGEST_NUMBER;
	if (typeof value === 'number' && Math.abs(value) > most) yield [keys, `the limit is ${most}.`];
	if (typeof value === 'string' && value.length > LONGEST_TEXT)
		yield [keys, `the limit is ${LONGEST_TEXT} characters.`];
	const handedOut = keys.at(-1) === AXE && !keys.includes('needs');
	if (handedOut || (keys.at(-1) === 'item' && value === AXE)) yield [keys, ONE_MAUD];
	// It is answered by asking who is present, which would ask it again.
	if (keys.at(-1) === 'fact' && String(value).startsWith('wants_word'))
		yield [keys.slice(0, -2), 'wants_word cannot be asked in a data file.'];
	if (typeof value !== 'object' || value === null) return;
	for (const [key, child] of Object.entries(value)) yield* checkValues(child, [...keys, key]);
}

function* checkMember({ name, aliases, colour, chatterSeconds }: GameData['cast'][string]): Generator<Fault> {
	if (![name, ...aliases].every((word) => /^[^:\n]{1,40}$/.test(word)))
		yield [['name'], 'a name or an alias has up to 40 characters, and no colon.'];
	if (!/^(#([\da-f]{3}){1,2}|[a-z]+)$/i.test(colour))
		yield [['colour'], `write it as '#aabbcc', quotes and all.`];
	const [least = Infinity, most = Infinity] = chatterSeconds ?? [];
	if (least < LEAST_CHATTER_SECONDS || most < least)
		yield [['chatterSeconds'], `give the least and then the most, from ${LEAST_CHATTER_SECONDS} up.`];
}

function* checkPlace(
	{ terrain, distance, entrance, only, resources }: GameData['places'][string],
	shipped: GameData
): Generator<Fault> {
	if (own(shipped.terrains, terrain)?.deep)
		yield [['terrain'], `nobody could walk to a place in the ${terrain}.`];
	for (const item of Object.keys(resources).filter((item) => !own(shipped.resources, item))) {
		const known = Object.keys(shipped.resources).join(', ');
		yield [['resources', item], `only ${known} can be gathered. Put this under "items", to lie there.`];
	}
	// A closed place bars the way through it, and the camp must not be walled in.
	const nearest = (entrance ?? only) ? 2 : 1;
	if (distance[0] < nearest || distance[1] < distance[0])
		yield [['distance'], `give the least and then the most hexes from camp, from ${nearest} up.`];
}
