import { almanac, type AlmanacPage } from '$lib/daily/visitors/almanac';
import { itemLeftOut } from '$lib/daily/visitors/leave-out';
import type { Game } from '$lib/game/game';
import { entry } from '$lib/kernel/values';
import { contentsOf } from '$lib/world/items/bag';

export type { AlmanacPage };

interface Offering {
	item: string;
	name: string;
}

interface VisitorsView {
	pages: AlmanacPage[];
	/** What is on the table, and the hour and weather in which it was put there. */
	out?: Offering & { phase: string; raining: boolean };
	carried: Offering[];
	/** From 0, January. */
	month: number;
}

/** What a visitor is likeliest to want comes first. */
const KINDS = ['food', 'meal', 'carving', 'material'];

export function readVisitors(game: Game): VisitorsView {
	const { data, world, daily } = game.ctx;
	const offering = (item: string): Offering => ({ item, name: entry(data.items, item).name });
	const rank = (item: string): number =>
		(KINDS.indexOf(entry(data.items, item).kind) + KINDS.length + 1) % (KINDS.length + 1);
	const item = itemLeftOut(game.ctx);
	const { phase = '', raining = false } = daily.leftOut ?? {};
	return {
		pages: almanac(game.ctx),
		out: item ? { ...offering(item), phase, raining } : undefined,
		carried: Object.keys(contentsOf(world.pack))
			.filter((one) => !entry(data.items, one).story)
			.sort((a, b) => rank(a) - rank(b))
			.map(offering),
		month: game.fact('real.month') - 1
	};
}
