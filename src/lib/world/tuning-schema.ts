import * as v from 'valibot';
import { nourishment } from '../character/schemas';
import { amount, count, finite, fraction, positive, text, type DataSchemas } from '../kernel/schema';
import { SOUNDS, VOLUMES } from './words';

const span = v.strictTuple([positive, positive]);
const job = { seconds: positive, stamina: amount };

/** The schema of valley.yaml. */
export const valleyTuning = ((idIn) =>
	v.strictObject({
		carrying: v.strictObject({ perStrength: positive, chest: positive, overloadedPace: positive }),
		travel: v.strictObject({
			roadPace: positive,
			darkPace: positive,
			ferrySeconds: positive,
			bellSeconds: amount,
			passageSeconds: positive
		}),
		slowest: v.strictObject({ work: positive, travel: positive, creature: positive }),
		sight: v.strictObject({ hexes: count, awarenessRanksPerHex: positive }),
		inspection: span,
		search: v.strictObject({ ...job, bonus: amount, levelsPerPerception: amount }),
		drink: nourishment(idIn),
		gnaw: v.strictObject({ label: text, gives: nourishment(idIn) }),
		craft: v.strictObject({ ...job, ranksPerTier: positive, strengthPerTier: amount, extraFromTier: count }),
		build: v.strictObject({ ...job, might: amount }),
		fire: v.strictObject({
			first: positive,
			new: positive,
			most: positive,
			low: positive,
			rainRate: positive
		}),
		rain: v.strictObject({ firstAfter: span, lasts: span, gap: span }),
		xp: v.strictObject(
			v.entriesFromList(['work', 'craft', 'build', 'hex', 'place', 'secret', 'trade'], amount)
		),
		speech: v.strictObject({
			reach: v.strictObject(v.entriesFromList(VOLUMES, count)),
			longest: count,
			rudeness: amount,
			summons: positive
		}),
		neighbours: v.strictObject({
			stepSeconds: positive,
			lingers: amount,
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
		}),
		creatures: v.strictObject({
			quiet: positive,
			stirs: positive,
			farthest: count,
			most: count,
			stepSeconds: positive,
			warning: positive,
			retort: positive,
			blows: count,
			respite: positive,
			tempter: idIn('creatures'),
			hearing: finite
		}),
		combat: v.strictObject({
			...job,
			might: amount,
			advantage: finite,
			inflictChance: fraction,
			weaponInflictChance: fraction,
			fleeSeconds: positive,
			stateSeconds: positive
		}),
		healthBands: v.array(v.strictObject({ from: fraction, name: text })),
		heardFrom: text,
		sounds: v.strictObject(v.entriesFromList(SOUNDS, text))
	})) satisfies DataSchemas[string];
