import { dateOfStamp } from '../../kernel/calendar/stamps';
import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import { isOwned, openPlaces, placedOrnaments } from '../ornaments/ornaments';

export interface OrnamentView {
	id: string;
	name: string;
	from: string;
	place?: string;
	/** When it was first put up, in days since 1970. */
	since?: number;
}

/** All that the player has to put up, whether or not it is. */
export function ornamentsView(ctx: DailyContext): OrnamentView[] {
	return Object.entries(ctx.data.ornaments).flatMap(([id, { name, from }]) => {
		const kept = own(ctx.daily.ornaments ?? {}, id);
		const where = kept && { place: kept.place, since: dateOfStamp(ctx, kept.stamp) };
		return isOwned(ctx, id) ? { id, name, from, ...where } : [];
	});
}

/** A wrong date can make the tree younger again, so a place in use is listed whether or not it is open. */
export function placesView(ctx: DailyContext): { id: string; name: string; holds?: string }[] {
	const [open, placed] = [openPlaces(ctx), placedOrnaments(ctx)];
	return Object.entries(ctx.data.camp.places).flatMap(([id, { name }]) =>
		open.includes(id) || placed.has(id) ? { id, name, holds: placed.get(id) } : []
	);
}
