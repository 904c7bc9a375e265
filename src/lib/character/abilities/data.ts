import * as v from 'valibot';
import { amount, positive, text, type DataSchemas } from '../../kernel/schema';
import { msg } from '../../kernel/wording';
import { damageType } from '../being/data';
import { nourishment } from '../meters/data';

/** What an ability can ask of the valley. */
export const DEEDS = ['reveal', 'scare', 'regrow', 'conjure', 'kindle', 'charm', 'homeward'] as const;

export const data = {
	abilities: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				about: text,
				pays: v.picklist([msg('health'), msg('stamina'), msg('mana')]),
				cost: positive,
				cooldown: positive,
				target: v.optional(v.picklist(['self', 'creature', 'place']), 'self'),
				self: v.optional(nourishment(idIn)),
				strike: v.optional(v.strictObject({ amount: positive, type: damageType })),
				inflicts: v.optional(idIn('effects')),
				fate: v.optional(v.picklist(['finish', 'banish', 'mirror'])),
				deed: v.optional(
					v.strictObject({
						deed: v.picklist(DEEDS),
						amount: v.optional(amount, 0),
						item: v.optional(idIn('items'))
					})
				)
			})
		)
} satisfies DataSchemas;
