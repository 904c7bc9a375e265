import { expect, test } from 'vitest';
import { data } from '../../../../tests/support/game';
import { PRESENTS } from '../../story/presents';
import { ITEM_KINDS } from '../../world/items/data';
import { itemPicture } from './items';
import { layers } from './layers';
import type { Picture } from './paper';
import { parcel } from './parcel';
import { presentPicture } from './presents';

const ITEMS = Object.keys(data.items);

/** Colour is left out, so that one drawing in another paper does not pass for a new one. */
const outlines = (picture: Picture): string => picture.map(({ path }) => path).join();

function lookalikes(names: readonly string[], pictureOf: (name: string) => Picture): string[] {
	const drawn = names.map((name) => outlines(pictureOf(name)));
	return names.filter((_, index) => drawn.indexOf(drawn[index]) !== drawn.lastIndexOf(drawn[index]));
}

test('every shipped item has a drawing of its own', () => {
	expect(ITEMS.filter((item) => itemPicture(item) === parcel)).toEqual([]);
	expect(lookalikes(ITEMS, itemPicture)).toEqual([]);
});

test('every present has a drawing of its own', () => {
	expect(PRESENTS.filter((name) => presentPicture(name) === parcel)).toEqual(['parcel']);
	expect(lookalikes(PRESENTS, presentPicture)).toEqual([]);
});

test('no drawing has a broken outline', () => {
	const broken = (picture: Picture): boolean =>
		layers(picture).some(({ d }) => !/^M[-\d. MLCQSZahv]+$/.test(d));
	expect(ITEMS.filter((item) => broken(itemPicture(item)))).toEqual([]);
	expect(PRESENTS.filter((name) => broken(presentPicture(name)))).toEqual([]);
});

test("a pack's item is shown by its kind, and each kind looks different", () => {
	const byKind = (kind: string): Picture => itemPicture('MOON_CHEESE', kind);
	expect(ITEM_KINDS.filter((kind) => byKind(kind) === parcel)).toEqual([]);
	expect(lookalikes(ITEM_KINDS, byKind)).toEqual([]);
});

test("an item's own drawing comes before that of its kind", () => {
	expect(itemPicture('FISH', 'food')).toBe(itemPicture('FISH'));
});

test.each(['MOON_CHEESE', '', 'constructor'])('the unknown name "%s" is shown as a parcel', (name) => {
	expect(itemPicture(name)).toBe(parcel);
	expect(itemPicture(name, name)).toBe(parcel);
	expect(presentPicture(name)).toBe(parcel);
});
