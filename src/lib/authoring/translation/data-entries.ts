import type { GameData } from '../../game/context';
import { ON_THE_MAP, shortPlaceName } from '../../language/place-names';
import { numberWords } from '../../speech/director/number-words';
import { SCREEN, type Entry } from './entry';

/** Settings that hold text for the player, in whichever table. */
// prettier-ignore
const SETTINGS = [
	'name', 'names', 'plural', 'about', 'label', 'text', 'message', 'use', 'looks', 'away', 'rouse', 'warning', 'opening',
	'tell', 'title', 'blank', 'caption', 'call', 'asks', 'record', 'clue', 'rumour', 'role', 'notice', 'description'
];
/** Parts of the data that are all text, and parts that only look like it. */
const ALL_TEXT =
	/^(rejections|ornaments\.\w+\.from|valley\.(sounds|heardFrom)|speech\.(unnamed|epitaphs|beastNoises)|(theatre|advice)\.sentences|year\.callSheet\.(?!keepsakes)|growing\.(counted|rehearsalName)|advice\.meters\..*\.words)/;
const NO_TEXT = /^(bots|packs|shipped|origins)\b|\.(when|goal|use\.\w+)\b/;

/** Tables of things that a sentence may name with their article. */
const NOUNS = /^(items|buildings|creatures|ornaments|trees|forms|recipes|bodies|classes)\..*\.name$/;

/** Every text of the game's data, or of a pack's. */
export function dataEntries(data: object): Entry[] {
	const entries: Entry[] = [];
	const visit = (value: unknown, keys: string[]): void => {
		const path = keys.join('.');
		if (NO_TEXT.test(path)) return;
		if (typeof value === 'object') {
			for (const [key, inner] of Object.entries(value ?? {})) visit(inner, [...keys, key]);
			return;
		}
		const setting = keys.findLast((key) => !/^\d+$/.test(key)) ?? '';
		if (typeof value !== 'string' || !(SETTINGS.includes(setting) || ALL_TEXT.test(path))) return;
		const add = (text: string, note: string): unknown =>
			entries.push({ sheet: `data/${keys[0]}`, context: 'data', text, notes: [note] });
		if (/\p{L}/u.test(value.replace(/\{\w+\}/g, ''))) add(value, path);
		if (NOUNS.test(path) && !/^(the|a) /i.test(value))
			add(`the ${value}`, `${path}, with its article, for {the_…}`);
		if (/^places\.\w+\.name$/.test(path))
			entries.push({
				sheet: 'data/places',
				context: `${SCREEN}:${ON_THE_MAP}`,
				text: shortPlaceName(value),
				notes: [`${path}, in two rows of nine letters`]
			});
		const item = keys[0] === 'items' && setting === 'plural' && (data as GameData).items[keys[1]!];
		if (item) add(`{count, plural, one {# ${item.name}} other {# ${value}}}`, `${path}, counted`);
	};
	visit(data, []);
	return entries;
}

/** What `words()` can say. */
export function numberEntries(data: GameData): Entry[] {
	return numberWords(data.speech.numbers).map((text, number) => ({
		sheet: 'data/numbers',
		context: 'data',
		text,
		notes: [`The number ${number}, which fills {count}`]
	}));
}
