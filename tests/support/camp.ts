import { openPlaces } from '../../src/lib/daily/ornaments/ornaments';
import type { Game } from '../../src/lib/game/game';
import type { BuildingType } from '../../src/lib/world/buildings/state';
import { buildingAt, complete, layFoundation } from '../../src/lib/world/buildings/buildings';
import { nodeOf } from '../../src/lib/world/map/nodes';

/** Gives a game a tree of this age with a mark in every slot, an ornament in every place, and every building. */
export function fillCamp(game: Game, days: number, kind = 'oak') {
	game.act((ctx) => {
		const { calendar, daily, data } = ctx;
		calendar.dates = [
			calendar.dates.at(-1)! - days,
			...calendar.dates.slice(calendar.dates.length > 1 ? 1 : 0)
		];
		const marks = Object.entries(data.growing.marks).flatMap(([mark, { slot }]) =>
			slot ? { mark, stamp: 0 } : []
		);
		const seenAs = { week: Math.floor(days / 7), season: ctx.fact('real.season') };
		daily.tree = { kind, name: 'Ethel', seed: 1, stamp: 0, marks, rings: [], seenAs };
		const ornaments = Object.keys(data.ornaments).reverse();
		daily.ornaments = Object.fromEntries(
			openPlaces(ctx).map((place, index) => [ornaments[index * 2], { place, stamp: 0 }])
		);
		const camp = nodeOf(ctx, 'camp');
		for (const type of Object.keys(data.buildings) as BuildingType[])
			if (!buildingAt(ctx, type, camp)) complete(ctx, layFoundation(ctx, type, camp));
	});
	// The calendar distrusts a date from before the game existed, so an old tree needs a late clock.
	if (game.fact('tree_days') !== days) throw new Error(`No tree can be ${days} days old on this date.`);
	return game;
}

/** A tree that was planted today, with nothing said about it, so that the hint is free for other things. */
export function withSapling(game: Game) {
	game.act((ctx) => {
		const seenAs = { week: 0, season: ctx.fact('real.season') };
		ctx.daily.tree = { kind: 'oak', name: 'Ethel', seed: 1, stamp: 0, marks: [], rings: [], seenAs };
	});
	return game;
}
