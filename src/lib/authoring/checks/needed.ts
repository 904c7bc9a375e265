import type { GameData } from '../../game/context';
import type { Problem } from '../../story/source';
import { isNeeded } from '../../world/items/needed';
import type { World } from '../world/read-world';

/** A pack's recipes and offers that would take something the game's own story needs. */
export function checkNeeded({ data, problemAt }: World, shipped: GameData): Problem[] {
	const check = (table: string, keys: string[], goods: object): Problem[] =>
		Object.keys(goods)
			.filter((item) => isNeeded(shipped, item))
			.map((item) =>
				problemAt(
					table,
					[...keys, item],
					`The game's own story needs ${item}, so a pack cannot take it. Ask for something else.`
				)
			);
	return [
		...Object.entries(data.recipes).flatMap(([id, { needs }]) => check('recipes', [id, 'needs'], needs)),
		...Object.entries(data.neighbours).flatMap(([id, { offers }]) =>
			offers.flatMap(({ wants }, index) => check('neighbours', [id, 'offers', String(index), 'wants'], wants))
		)
	];
}
