import * as v from 'valibot';
import { nourishment } from '../../character/meters/data';
import { SEASONS } from '../../kernel/calendar/dates';
import { amount, count, flag, positive, text, type DataSchemas } from '../../kernel/schema';
import { BUILDINGS } from '../buildings/state';
import { goods } from '../items/data';
import { WORK_ACTIONS } from './state';

/** What a kind of job costs. */
export const jobCost = { seconds: positive, stamina: amount };

export const data = {
	valley: (idIn) =>
		v.strictObject({
			slowest: v.strictObject({ work: positive, travel: positive, creature: positive }),
			gnaw: v.strictObject({ label: text, gives: nourishment(idIn) }),
			craft: v.strictObject({
				...jobCost,
				ranksPerTier: positive,
				strengthPerTier: amount,
				extraFromTier: count
			})
		}),
	resources: (idIn) =>
		v.record(
			idIn('items'),
			v.strictObject({
				label: text,
				action: v.picklist(WORK_ACTIONS),
				skill: idIn('skills'),
				seconds: positive,
				stamina: amount,
				might: v.optional(amount, 0),
				yields: count,
				regrows: positive,
				plentiful: v.optional(v.array(v.picklist(SEASONS)), [])
			})
		),
	recipes: (idIn) =>
		v.record(
			idIn('items'),
			v.strictObject({
				name: text,
				skill: idIn('skills'),
				rank: v.optional(amount, 0),
				hidden: flag,
				taughtBy: v.optional(v.array(v.string()), []),
				station: v.optional(v.picklist(BUILDINGS)),
				makes: v.optional(count, 1),
				needs: goods(idIn)
			})
		)
} satisfies DataSchemas;
