import * as v from 'valibot';
import {
	amount,
	count,
	each,
	finite,
	fraction,
	mark,
	positive,
	text,
	type DataSchemas
} from '../../kernel/schema';
import { NEEDS } from '../meters/state';
import { BODY_TYPES, SEVERITIES } from './state';
import { STATS } from './stats';

const reserve = v.optional(v.picklist(['stamina', 'mana']));

export const regeneration = v.optional(v.strictObject({ amount: positive, period: count }));

export const DAMAGE_TYPES = ['slashing', 'piercing', 'bludgeoning', 'fire', 'cold', 'electric'] as const;
export type DamageType = (typeof DAMAGE_TYPES)[number];

export const statBlock = each(STATS, v.optional(finite));
export const damageType = v.picklist(DAMAGE_TYPES);

const bodyPart = v.strictObject({
	name: text,
	share: positive,
	sever: amount,
	vital: mark,
	central: mark,
	wields: mark,
	bloodless: mark,
	on: v.optional(text),
	lost: v.optional(statBlock)
});

export const data = {
	character: () =>
		v.strictObject({
			health: v.strictObject({
				base: positive,
				penalty: fraction,
				maxPenalty: fraction,
				needDrain: positive,
				finishPercent: amount,
				fadeSeconds: positive,
				ghostSeconds: positive
			}),
			fire: v.strictObject({ delay: amount, perSecond: positive, gap: positive, lowUnder: fraction }),
			lunarBurn: v.strictObject({ delay: amount, perFlag: positive })
		}),
	bodies: () =>
		v.strictObject({
			types: each(BODY_TYPES, v.record(v.string(), bodyPart)),
			damage: each(DAMAGE_TYPES, v.strictObject({ sever: amount, bleed: amount })),
			wounds: each(
				SEVERITIES,
				v.strictObject({ from: fraction, bleeds: positive, stress: amount, seconds: count })
			),
			faint: v.strictObject({ seconds: positive, harmAfter: fraction })
		}),
	effects: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				about: text,
				seconds: positive,
				harmful: mark,
				stats: v.optional(statBlock),
				regeneration,
				pulse: v.optional(
					v.strictObject({ every: positive, harm: v.optional(positive), fire: v.optional(positive) })
				),
				moonstruck: mark,
				redirect: reserve,
				hungerFrom: reserve,
				starves: v.optional(v.strictObject({ need: v.picklist(NEEDS), rate: positive })),
				ends: v.optional(v.array(idIn('effects')))
			})
		)
} satisfies DataSchemas;
