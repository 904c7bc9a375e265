import * as v from 'valibot';
import { METERS } from '../../character/meters/state';
import {
	amount,
	condition,
	count,
	each,
	flag,
	text,
	type DataOf,
	type DataSchemas
} from '../../kernel/schema';

// prettier-ignore
export const WAY_NAMES = [
	'wait', 'stop', 'sleep', 'sit', 'drink', 'eat', 'eatAnything', 'eatWood', 'quench', 'treat', 'heal', 'revive',
	'forage', 'gnaw', 'makeDressing', 'gatherForDressing', 'findFood', 'findWood', 'findWater', 'leaveCursedGround'
] as const;

// prettier-ignore
const SENTENCES = [
	'steppedOut', 'losing', 'desperate', 'fighting', 'winning', 'attacked', 'cannotStrike', 'attackedFromAfar', 'watch',
	'opening', 'openingToTalk', 'talking', 'travelling', 'building', 'present', 'taleLeft', 'sceneLeft', 'unfit',
	'errand', 'idolNeeded', 'wayOpen', 'visitor', 'plant', 'leaveOut'
] as const;

// prettier-ignore
const USES = [
	'make', 'map', 'secondPatch', 'tale', 'sleep', 'search', 'rest', 'today', 'plant', 'plantNow', 'table', 'tableNow',
	'eatNow', 'drinkNow', 'fireNow', 'sleepNow', 'temptNow'
] as const;

const when = v.optional(condition);

const need = v.strictObject({
	id: text,
	urgency: v.optional(v.picklist(['urgent', 'mild'])),
	when,
	ways: v.array(v.strictObject({ by: v.picklist(WAY_NAMES), when, text }))
});

const gauge = v.strictObject({
	first: flag,
	danger: amount,
	shows: v.optional(v.strictTuple([amount, amount])),
	when: v.optional(v.array(condition)),
	words: v.optional(v.array(v.strictTuple([amount, text])))
});

export const adviceSchemas = {
	advice: () =>
		v.strictObject({
			needs: v.array(need),
			supplies: v.strictObject({ bite: amount, sip: amount }),
			desperatePercent: amount,
			fit: condition,
			useful: each(USES, v.array(condition)),
			meters: v.strictObject({ most: count, gauges: v.record(v.picklist(METERS), gauge) }),
			sentences: each(SENTENCES, text)
		})
} satisfies DataSchemas;

export type AdviceData = DataOf<typeof adviceSchemas>;
