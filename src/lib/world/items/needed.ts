import { reject, type Rejection } from '../../kernel/commands';
import { own } from '../../kernel/values';
import type { WorldContext, WorldData } from '../context';
import type { Goods } from './state';

type Data = WorldData & { shipped?: WorldData };

/**
 * Whether the game's own story needs an item, so that this recipe or storylet, or anything else, may not take it.
 * A pack's story items are the pack's to use up.
 */
export function isNeeded(data: Data, item: string, taker = ''): boolean {
	const { items, recipes } = data.shipped ?? data;
	const { story, takenBy } = own(items, item) ?? {};
	return Boolean(story) && taker !== takenBy && !own(recipes, taker)?.needs[item];
}

export function whyNeeded({ data }: WorldContext, goods: Goods, taker?: string): Rejection | undefined {
	return Object.keys(goods).some((item) => isNeeded(data, item, taker))
		? reject('NeededForThePlay')
		: undefined;
}
