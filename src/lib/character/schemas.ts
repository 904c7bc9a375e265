import * as v from 'valibot';
import {
	amount,
	condition,
	count,
	finite,
	fraction,
	positive,
	text,
	type DataOf,
	type DataSchemas,
	type IdIn
} from '../kernel/schema';
import { STATS } from './being/stats';
import {
	ATTRIBUTES,
	BEASTS,
	BODY_TYPES,
	DAMAGE_TYPES,
	DEEDS,
	FORMS,
	METERS,
	MIGHTS,
	NEEDS,
	PASSIONS,
	SEVERITIES
} from './words';

/* eslint-disable @typescript-eslint/explicit-function-return-type -- a schema's type is inferred from it */

const each = <const Keys extends readonly string[], Schema extends v.GenericSchema>(
	keys: Keys,
	schema: Schema
) => v.strictObject(v.entriesFromList(keys, schema));
const flag = v.optional(v.literal(true));
const reserve = v.optional(v.picklist(['stamina', 'mana']));
const regeneration = v.optional(v.strictObject({ amount: positive, period: count }));

export const statBlock = each(STATS, v.optional(finite));
export const damageType = v.picklist(DAMAGE_TYPES);

export const challenge = (idIn: IdIn) =>
	v.strictObject({ skills: v.array(idIn('skills')), level: finite, message: v.optional(text) });

/** What a food, drink or remedy does. Each meter's number is added to it. */
export const nourishment = (idIn: IdIn) =>
	v.strictObject({
		...v.entriesFromList(METERS, v.optional(finite)),
		monster: flag,
		idol: v.optional(v.picklist(BEASTS)),
		effects: v.optional(v.array(idIn('effects'))),
		cures: v.optional(v.array(idIn('effects'))),
		dress: flag,
		mend: flag,
		lift: v.optional(fraction)
	});

export type Challenge = v.InferOutput<ReturnType<typeof challenge>>;
export type Nourishment = v.InferOutput<ReturnType<typeof nourishment>>;

/** Wereness may drain at up to 10 a second. */
const drainSeconds = v.pipe(finite, v.minValue(10));

const bodyPart = v.strictObject({
	name: text,
	share: positive,
	sever: amount,
	vital: flag,
	central: flag,
	wields: flag,
	bloodless: flag,
	on: v.optional(text),
	lost: v.optional(statBlock)
});

export const characterSchemas = {
	character: (idIn) =>
		v.strictObject({
			hunger: v.strictObject({
				max: positive,
				rate: positive,
				starving: positive,
				fedPercent: amount,
				gentlePercent: amount
			}),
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
			lunarBurn: v.strictObject({ delay: amount, perFlag: positive }),
			sleep: v.strictObject({ nap: amount, longest: positive, rested: amount }),
			absence: v.strictObject({ spares: v.pipe(amount, v.maxValue(100)) }),
			curse: v.strictObject({ mealsToTransform: count, forgetSeconds: positive }),
			wereness: v.strictObject({
				contentSeconds: drainSeconds,
				restlessSeconds: drainSeconds,
				contentFor: amount,
				fullMoon: fraction,
				hungerAfterPercent: amount,
				beavernessRate: positive
			}),
			mightiness: v.strictObject({
				start: amount,
				drain: positive,
				byHunger: v.array(v.strictObject({ from: amount, times: positive })),
				whenEmpty: positive,
				delay: amount,
				lookDelay: positive,
				states: each(MIGHTS, v.strictObject({ from: amount, size: positive, stats: statBlock })),
				gym: v.strictObject({ when: condition, gain: positive, over: amount, stamina: amount, xp: amount })
			}),
			sheet: v.strictObject({
				stamina: positive,
				manaPerIntelligence: positive,
				maxLevel: count,
				pointsPerLevel: count,
				maxAttribute: count,
				milestones: v.array(count),
				attributes: each(ATTRIBUTES, count),
				perPoint: each(ATTRIBUTES, v.optional(statBlock))
			}),
			learning: v.strictObject({
				growth: positive,
				pace: positive,
				recovery: fraction,
				forgetDays: positive,
				difficulty: finite,
				usesToRecommend: count
			}),
			vocation: v.strictObject({
				slots: count,
				levelsPerSlot: count,
				forks: v.array(count),
				classLevel: count,
				evolutionLevel: count
			}),
			moments: v.record(
				v.string(),
				v.strictObject({
					stress: v.optional(finite),
					xp: v.optional(amount),
					skill: v.optional(idIn('skills'))
				})
			)
		}),
	forms: () =>
		each(
			FORMS,
			v.strictObject({
				name: text,
				about: text,
				body: v.picklist(BODY_TYPES),
				loves: v.optional(v.picklist(PASSIONS)),
				stats: statBlock
			})
		),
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
	states: () =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				secondsToFill: v.optional(each(NEEDS, v.optional(v.pipe(finite, v.notValue(0)))), {}),
				hunger: v.optional(amount),
				stamina: v.optional(finite),
				mana: v.optional(finite),
				lift: v.optional(fraction),
				regeneration,
				seconds: v.optional(positive),
				when: v.optional(condition),
				until: v.optional(condition)
			})
		),
	effects: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				about: text,
				seconds: positive,
				harmful: flag,
				stats: v.optional(statBlock),
				regeneration,
				pulse: v.optional(
					v.strictObject({ every: positive, harm: v.optional(positive), fire: v.optional(positive) })
				),
				moonstruck: flag,
				redirect: reserve,
				hungerFrom: reserve,
				starves: v.optional(v.strictObject({ need: v.picklist(NEEDS), rate: positive })),
				ends: v.optional(v.array(idIn('effects')))
			})
		),
	skills: () =>
		v.record(
			v.string(),
			v.strictObject({ name: text, about: text, recharge: amount, reuse: fraction, slotted: statBlock })
		),
	perks: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				skill: idIn('skills'),
				rank: count,
				stats: v.optional(statBlock),
				ability: v.optional(idIn('abilities'))
			})
		),
	abilities: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				about: text,
				pays: v.picklist(['health', 'stamina', 'mana']),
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
		),
	classes: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				about: text,
				from: v.optional(idIn('classes')),
				fits: v.pipe(v.array(idIn('skills')), v.nonEmpty()),
				stats: statBlock
			})
		)
} satisfies DataSchemas;

export type CharacterData = DataOf<typeof characterSchemas>;
