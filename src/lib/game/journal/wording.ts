import type { FactReader } from '../../kernel/facts';
import { own, type Table } from '../../kernel/values';
import { capitalise } from '../../kernel/wording';
import { secretText } from '../../world/views/look';
import type { GameData } from '../context';

/** The table that names the ids in each field. */
const TABLES: Record<string, Exclude<Table, 'threads' | 'productions'>> = {
	item: 'items',
	recipe: 'items',
	building: 'buildings',
	place: 'places',
	creature: 'creatures',
	who: 'cast',
	skill: 'skills',
	class: 'classes',
	ability: 'abilities',
	sapling: 'trees',
	ornament: 'ornaments',
	visitor: 'visitors'
};

/** Fills the gaps of a sentence from `content/data/journal.yaml`, which explains them. */
export function word(sentence: string, read: FactReader, data: GameData): string {
	return sentence.replace(/\{(\w+)\}/g, (_, gap: string) => {
		const field = gap.toLowerCase();
		const text = wordFor(field, read, data);
		return gap === field ? text : capitalise(text);
	});
}

function wordFor(field: string, read: FactReader, data: GameData): string {
	const value = String(read(field) ?? '');
	if (field === 'goods') {
		const item = own(data.items, String(read('item')));
		return `${read('amount')} ${(read('amount') !== 1 && item?.plural) || item?.name}`;
	}
	if (field === 'secret') return secretText(data, value);
	if (field === 'part') {
		const parts = Object.values(data.bodies.types).flatMap((body) => own(body, value) ?? []);
		return parts[0]?.name.toLowerCase() ?? value;
	}
	const table = own(TABLES, field);
	const name = table && own<{ name: string }>(data[table], value)?.name;
	return name?.replace(/^The /, 'the ') ?? value;
}
