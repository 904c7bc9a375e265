import * as v from 'valibot';
import { stampToday } from '../../kernel/calendar/stamps';
import { defineCommand, reject } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import { countIn, itemData } from '../../world/items/bag';
import { receive, takeFromPack } from '../../world/items/pack';
import { CANNOT_POTTER, whyNoPottering } from '../camp/at-camp';
import type { DailyContext } from '../context';
import { weekOf } from '../tree/tree';

/** The places that there are so far: all on the ground, and those in the tree that it has grown up to. */
export function openPlaces(ctx: DailyContext): string[] {
	const { tree } = ctx.daily;
	const week = tree ? weekOf(ctx, tree) : -1;
	return Object.entries(ctx.data.camp.places).flatMap(([id, { fromWeek = -1 }]) =>
		fromWeek <= week ? id : []
	);
}

/** What is up, by place. One whose pack has gone is left out. */
export function placedOrnaments({ daily, data }: DailyContext): Map<string, string> {
	const entries = Object.entries(daily.ornaments ?? {});
	return new Map(
		entries.flatMap(([id, { place }]) => (place && own(data.ornaments, id) ? [[place, id]] : []))
	);
}

export function isUp({ daily }: DailyContext, id: string): boolean {
	return own(daily.ornaments ?? {}, id)?.place !== undefined;
}

/** The item that leaves the pack while it is up. A story may ask for its own at any time, and gear has a quality to keep. */
function itemTaken(ctx: DailyContext, id: string): string | undefined {
	const item = own(ctx.data.ornaments, id)?.item;
	return item && !itemData(ctx, item).story && !itemData(ctx, item).gear ? item : undefined;
}

/** One that has been up before stays the player's, even when the story is begun again. */
export function isOwned(ctx: DailyContext, id: string): boolean {
	const ornament = own(ctx.data.ornaments, id);
	if (!ornament) return false;
	if (isUp(ctx, id) || (own(ctx.daily.ornaments ?? {}, id) && !itemTaken(ctx, id))) return true;
	const { item, when = [] } = ornament;
	return (!item || countIn(ctx.world.pack, item) > 0) && conditionHolds(when, ctx.lookUp);
}

function firstFree(ctx: DailyContext): string | undefined {
	const placed = placedOrnaments(ctx);
	return openPlaces(ctx).find((place) => !placed.has(place));
}

function putAway(ctx: DailyContext, id: string): void {
	const item = itemTaken(ctx, id);
	if (item) receive(ctx, item, 1);
	delete ctx.daily.ornaments?.[id]?.place;
}

/** Puts a new poster up by itself: in a free place, or else in that of the poster which has been up longest. */
export function postBill(ctx: DailyContext, id: string): void {
	const all = (ctx.daily.ornaments ??= {});
	if (isUp(ctx, id) || !own(ctx.data.ornaments, id)) return;
	const [oldest] = [...placedOrnaments(ctx).values()]
		.filter((other) => ctx.data.ornaments[other]?.poster)
		.sort((a, b) => all[a]!.stamp - all[b]!.stamp);
	const free = firstFree(ctx);
	const place = free ?? (oldest && all[oldest]?.place);
	if (!free && oldest) putAway(ctx, oldest);
	if (place) all[id] = { place, stamp: stampToday(ctx) };
}

/** One that comes back with its pack may find that its place has been given to another. */
export function returnDisplaced(ctx: DailyContext): void {
	const placed = placedOrnaments(ctx);
	for (const [id, { place }] of Object.entries(ctx.daily.ornaments ?? {}))
		if (place && own(ctx.data.ornaments, id) && placed.get(place) !== id) putAway(ctx, id);
}

export const commands = {
	put_up: defineCommand({
		about:
			'Hangs an ornament on your tree or sets it about the camp, or moves one that is up. Whatever had the place changes over with it. `get_camp` lists both.',
		args: v.strictObject({ ornament: v.string(), place: v.optional(v.string()) }),
		rejections: [...CANNOT_POTTER, 'NoSuchOrnament', 'NoSuchPlaceForIt', 'NoPlaceFree'],
		check(ctx: DailyContext, { ornament, place }) {
			if (!isOwned(ctx, ornament)) return reject('NoSuchOrnament');
			if (place !== undefined && !openPlaces(ctx).includes(place)) return reject('NoSuchPlaceForIt');
			return whyNoPottering(ctx) ?? ((place ?? firstFree(ctx)) ? undefined : reject('NoPlaceFree'));
		},
		apply(ctx, { ornament, place = firstFree(ctx)! }) {
			const all = (ctx.daily.ornaments ??= {});
			const { place: from, stamp = stampToday(ctx) } = own(all, ornament) ?? {};
			const other = placedOrnaments(ctx).get(place);
			if (other && from) all[other]!.place = from;
			else if (other) putAway(ctx, other);
			const item = from ? undefined : itemTaken(ctx, ornament);
			if (item) takeFromPack(ctx, item, 1);
			all[ornament] = { place, stamp };
			const hung = ctx.data.camp.places[place]?.fromWeek !== undefined;
			ctx.emit({ type: 'ornament.placed', ornament, hung, moved: from !== undefined });
		}
	}),
	put_away: defineCommand({
		about: 'Takes an ornament down. It can be put up again.',
		args: v.strictObject({ ornament: v.string() }),
		rejections: [...CANNOT_POTTER, 'OrnamentNotUp'],
		check: (ctx: DailyContext, { ornament }) =>
			isOwned(ctx, ornament) && isUp(ctx, ornament) ? whyNoPottering(ctx) : reject('OrnamentNotUp'),
		apply(ctx, { ornament }) {
			putAway(ctx, ornament);
			ctx.emit({ type: 'ornament.removed', ornament });
		}
	})
};
