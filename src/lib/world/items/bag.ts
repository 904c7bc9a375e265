import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import type { ItemData } from './data';
import type { Bag, Gear, Goods, Rarity } from './state';

export function itemData(ctx: WorldContext, item: string): ItemData {
	return entry(ctx.data.items, item);
}

export function emptyBag(): Bag {
	return { stacks: {}, gear: [] };
}

/** New things, out of nowhere. */
export function makeGoods(ctx: WorldContext, goods: Goods, rarity: Rarity = 'common'): Bag {
	const bag = emptyBag();
	for (const [item, count] of Object.entries(goods)) {
		if (!itemData(ctx, item).gear) bag.stacks[item] = count;
		else for (let made = 0; made < count; made++) bag.gear.push({ id: ctx.newId('gear'), item, rarity });
	}
	return bag;
}

/** A piece of gear by its own id, or the first of that item. */
export function findGear({ gear }: Bag, reference: string): Gear | undefined {
	return gear.find(({ id, item }) => id === reference || item === reference);
}

/** The item that an item id or a gear id stands for. */
export function itemOf(bag: Bag, reference: string): string {
	return findGear(bag, reference)?.item ?? reference;
}

/** Takes an item id, or the id of one piece of gear. */
export function countIn({ stacks, gear }: Bag, reference: string): number {
	return (
		own(stacks, reference) ?? gear.filter(({ id, item }) => id === reference || item === reference).length
	);
}

export function contentsOf({ stacks, gear }: Bag): Goods {
	const goods = { ...stacks };
	for (const { item } of gear) goods[item] = (goods[item] ?? 0) + 1;
	return goods;
}

/** Removes as many as there are, up to the count. Gear in `keepLast` goes only when nothing else will do. */
export function takeFrom(bag: Bag, reference: string, count: number, keepLast: readonly string[] = []): Bag {
	const held = own(bag.stacks, reference);
	if (held !== undefined) {
		if (held > count) bag.stacks[reference] = held - count;
		else delete bag.stacks[reference];
		return { stacks: { [reference]: Math.min(held, count) }, gear: [] };
	}
	const gear = bag.gear
		.filter(({ id, item }) => id === reference || item === reference)
		.sort((a, b) => Number(keepLast.includes(a.id)) - Number(keepLast.includes(b.id)))
		.slice(0, count);
	bag.gear = bag.gear.filter((piece) => !gear.includes(piece));
	return { stacks: {}, gear };
}

export function addTo(bag: Bag, { stacks, gear }: Bag): void {
	for (const [item, count] of Object.entries(stacks))
		if (count > 0) bag.stacks[item] = (bag.stacks[item] ?? 0) + count;
	bag.gear.push(...gear);
}

export function weightOf(ctx: WorldContext, goods: Goods): number {
	let grams = 0;
	// Whole grams, so that ten things of 0.1 kg weigh exactly 1.
	for (const [item, count] of Object.entries(goods))
		grams += Math.round(itemData(ctx, item).weight * 1000) * count;
	return grams / 1000;
}

/** What a bag lacks of some goods. */
export function shortfall(bag: Bag, goods: Goods): Goods {
	const missing = Object.entries(goods).map(([item, count]) => [item, count - countIn(bag, item)] as const);
	return Object.fromEntries(missing.filter(([, count]) => count > 0));
}

/** "2 logs, 1 hide", for a sentence. */
export function listGoods(ctx: WorldContext, goods: Goods): string {
	const phrase = ([item, count]: [string, number]): string => {
		const { name, plural, story } = itemData(ctx, item);
		if (count > 1) return `${count} ${plural}`;
		return story ? name : `1 ${name}`;
	};
	return Object.entries(goods).map(phrase).join(', ');
}
