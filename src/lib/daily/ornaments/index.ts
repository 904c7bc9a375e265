import * as v from 'valibot';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { defineState } from '../../kernel/mechanic';
import { byName } from '../../kernel/schema';
import type { System } from '../../kernel/system';
import type { DailyContext } from '../context';
import { isOwned, isUp, placedOrnaments, returnDisplaced } from './ornaments';

export { data } from './data';
export { commands } from './ornaments';

export const state = defineState(
	{
		/** Each that has ever been up: where it is now, and the calendar's stamp of the day when it first was. */
		ornaments: v.optional(byName(v.object({ place: v.optional(v.string()), stamp: v.number() })))
	},
	() => ({})
);

export const events = {
	'ornament.placed': {
		about: 'An ornament is `hung` on the tree, or set about the camp. It is `moved` if it was up already.',
		fields: { ornament: 'ornaments', hung: 'boolean', moved: 'boolean' }
	},
	'ornament.removed': { about: 'An ornament is put away.', fields: { ornament: 'ornaments' } }
} as const satisfies EventDefinitions;

const counted = { kind: 'number', range: [0, Infinity] } as const;

export const facts = {
	displayed: { about: 'That ornament is up at the camp.', kind: 'boolean', key: 'ornaments', read: isUp },
	ornaments_up: { about: 'How many are up.', ...counted, read: (ctx): number => placedOrnaments(ctx).size },
	ornaments_new: {
		about: 'How many the player has that have never been up.',
		...counted,
		read: (ctx): number =>
			Object.keys(ctx.data.ornaments).filter((id) => !ctx.daily.ornaments?.[id] && isOwned(ctx, id)).length
	}
} as const satisfies Facts<DailyContext>;

export const systems: System<DailyContext>[] = [{ loaded: returnDisplaced }];
