import * as v from 'valibot';
import {
	amount,
	count,
	finite,
	flag,
	fraction,
	positive,
	text,
	texts,
	type DataSchemas
} from '../../kernel/schema';
import { goods } from '../items/data';

export const VOLUMES = ['WHISPER', 'NORMAL', 'SCREAM'] as const;

export const data = {
	valley: () =>
		v.strictObject({
			speech: v.strictObject({
				reach: v.strictObject(v.entriesFromList(VOLUMES, count)),
				longest: count,
				rudeness: amount,
				summons: positive
			}),
			neighbours: v.strictObject({
				stepSeconds: positive,
				lingers: amount,
				trustLimit: v.pipe(positive, v.maxValue(100)),
				performance: v.strictObject({ reach: amount, trust: amount })
			}),
			trade: v.strictObject({
				large: count,
				trustForLarge: finite,
				likedWorth: positive,
				trustDiscount: fraction,
				trustPerTrade: amount,
				trustPerGiftWorth: amount,
				trustPerDay: amount,
				offerChance: fraction,
				offerGap: amount
			})
		}),
	neighbours: (idIn) =>
		v.record(
			idIn('cast'),
			v.strictObject({
				name: text,
				level: v.optional(count, 1),
				home: idIn('places'),
				round: v.array(v.strictObject({ from: amount, at: idIn('places') })),
				rows: flag,
				markup: v.pipe(finite, v.minValue(1)),
				likes: v.array(idIn('items')),
				stock: goods(idIn),
				offers: v.array(v.strictObject({ gives: goods(idIn), wants: goods(idIn) })),
				looks: texts
			})
		)
} satisfies DataSchemas;
