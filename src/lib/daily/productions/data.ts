import * as v from 'valibot';
import { BEASTS } from '../../character/forms/state';
import { amount, byName, condition, count, each, finite, flag, text } from '../../kernel/schema';
import type { DataSchemas, IdIn } from '../../kernel/schema';
import { COSTUMES, SHADOWS } from '../../story/scenery-words';
import { VERDICTS } from './state';

const goods = (idIn: IdIn): v.GenericSchema<unknown, Record<string, number>> =>
	v.optional(v.record(idIn('items'), count), {});

function way(idIn: IdIn) {
	return v.strictObject({
		label: text,
		takes: goods(idIn),
		/** It is open only with this building at the camp, to this class and its evolutions, or in this shape. */
		building: v.optional(idIn('buildings')),
		class: v.optional(idIn('classes')),
		form: v.optional(v.picklist(BEASTS)),
		fine: flag,
		/** Towards the verdict. 1 if it is `fine`, and otherwise -1. */
		points: v.optional(finite),
		/** What the notice says of it. */
		notice: v.optional(text),
		/** What stands on the stage, or what the woodcutter wears there. */
		shows: v.optional(v.picklist(SHADOWS)),
		wears: v.optional(v.picklist(COSTUMES))
	});
}

function job(idIn: IdIn) {
	return v.strictObject({
		title: text,
		/** The hint line's sentence. */
		asks: text,
		at: v.optional(idIn('places'), 'stage'),
		ways: v.pipe(
			byName(way(idIn)),
			v.check((ways) => Object.keys(ways).length > 0, 'a job needs at least one way')
		)
	});
}

function production(idIn: IdIn) {
	return v.strictObject({
		title: text,
		about: text,
		when: v.optional(condition),
		found: v.strictObject({ at: idIn('places'), rumour: text }),
		/** The role that two actors want. */
		contested: v.strictObject({ role: text, by: v.strictTuple([idIn('cast'), idIn('cast')]) }),
		/** The other roles, but for the woodcutter's. */
		cast: v.optional(v.record(v.string(), idIn('cast')), {}),
		jobs: byName(job(idIn)),
		poster: v.optional(idIn('ornaments'))
	});
}

export type Way = v.InferOutput<ReturnType<typeof way>>;
export type Job = v.InferOutput<ReturnType<typeof job>>;
export type Production = v.InferOutput<ReturnType<typeof production>>;

// prettier-ignore
const SENTENCES = [
	'choose', 'choose_after_flop', 'cast', 'minds', 'rehearsal', 'trouble', 'first_night', 'verdict', 'mend', 'resume', 'short', 'hamper', 'meals',
	'idol', 'beast', 'break', 'break_between_plays'
] as const;

export const data = {
	productions: (idIn) => v.record(v.string(), production(idIn)),
	handiwork: (idIn) =>
		byName(
			v.strictObject({ ...job(idIn).entries, when: condition, needed: flag, hamper: v.optional(goods(idIn)) })
		),
	theatre: (idIn) =>
		v.strictObject({
			opensWhen: v.array(condition),
			repertory: v.array(v.strictObject({ resting: text, after: count, next: text })),
			scriptsInHand: count,
			breakDays: v.strictObject({ usual: amount, job: amount, verdict: amount }),
			stayingSeconds: amount,
			noBreaksAfterDaysAway: amount,
			jobHunger: amount,
			hamper: goods(idIn),
			slight: amount,
			hungry: v.strictObject({ below: amount, notice: text }),
			afterFlop: v.strictObject({ points: amount, notice: text }),
			verdicts: each(VERDICTS, v.strictObject({ from: finite, purses: amount, name: text })),
			mends: byName(v.strictObject({ name: text, purses: count })),
			sentences: each(SENTENCES, text)
		})
} satisfies DataSchemas;
