import * as v from 'valibot';
import { challenge, damageType, nourishment, statBlock } from '../character/schemas';
import { BODY_TYPES } from '../character/words';
import { PHASES } from '../kernel/time/calendar';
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
import { RADIUS } from './map/hex';
import { valleyTuning } from './tuning-schema';
import { AXE, BUILDINGS, CAMP, ITEM_KINDS, JOB_ACTIONS, SLOTS, SOUNDS, WORK_ACTIONS } from './words';

const flag = v.optional(v.boolean(), false);
const level = v.optional(finite, 0);
const texts = v.pipe(v.array(text), v.nonEmpty());
const hexes = v.pipe(amount, v.integer(), v.maxValue(RADIUS));
const looks = v.array(
	v.strictObject({ text, perception: v.optional(amount, 0), when: v.optional(condition) })
);
const goods = (idIn: IdIn): v.GenericSchema<Record<string, number>> => v.record(idIn('items'), count);

/** A table that must keep the ids that the rules rely on. */
function tableWith<Entry extends v.GenericSchema>(
	ids: readonly string[],
	entry: Entry
): v.GenericSchema<unknown, Record<string, v.InferOutput<Entry>>> {
	return v.pipe(
		v.record(v.string(), entry),
		v.check((table) => ids.every((id) => id in table), `the game needs ${ids.join(', ')} to be here`)
	);
}

const blow = { damage: positive, type: damageType, range: v.optional(hexes, 0) };

export const worldSchemas = {
	valley: valleyTuning,
	items: (idIn) =>
		tableWith(
			[AXE, 'WOOD'],
			v.strictObject({
				name: text,
				plural: text,
				was: v.optional(v.array(v.string())),
				kind: v.picklist(ITEM_KINDS),
				weight: amount,
				value: amount,
				looks: texts,
				story: flag,
				fuel: v.optional(positive),
				use: v.optional(nourishment(idIn)),
				teaches: v.optional(idIn('recipes')),
				speeds: v.optional(v.record(v.picklist(JOB_ACTIONS), positive)),
				gear: v.optional(
					v.strictObject({
						slots: v.pipe(v.array(v.picklist(SLOTS)), v.nonEmpty()),
						twoHanded: flag,
						axe: flag,
						light: flag,
						stats: v.optional(statBlock),
						weapon: v.optional(
							v.strictObject({ ...blow, inflicts: v.optional(v.array(idIn('effects')), []) })
						)
					})
				)
			})
		),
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
				regrows: positive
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
		),
	buildings: (idIn) =>
		v.strictObject(
			v.entriesFromList(
				BUILDINGS,
				v.strictObject({
					name: text,
					steps: count,
					each: goods(idIn),
					last: v.optional(goods(idIn), {}),
					grows: v.optional(goods(idIn), {}),
					use: text,
					looks: texts
				})
			)
		),
	terrains: (idIn) =>
		tableWith(
			['clearing', 'forest', 'meadow', 'hills', 'mountain', 'marsh', 'shore', 'river', 'lake', 'moor'],
			v.strictObject({
				name: text,
				seconds: positive,
				water: flag,
				deep: flag,
				height: level,
				muffles: level,
				footing: v.optional(challenge(idIn)),
				resources: v.record(idIn('items'), v.strictTuple([fraction, count])),
				names: texts,
				looks
			})
		),
	places: (idIn) =>
		tableWith(
			[CAMP],
			v.strictObject({
				name: text,
				terrain: idIn('terrains'),
				distance: v.strictTuple([hexes, hexes]),
				known: flag,
				haven: flag,
				water: flag,
				roofed: flag,
				cursed: flag,
				height: v.optional(amount),
				sound: v.optional(v.picklist(SOUNDS)),
				crossing: v.optional(idIn('places')),
				buildings: v.optional(v.array(v.picklist(BUILDINGS)), []),
				items: v.optional(goods(idIn), {}),
				resources: goods(idIn),
				looks,
				entrance: v.optional(v.strictObject({ secret: text, level: finite, opensWhen: condition, text })),
				secrets: v.optional(
					v.record(
						v.string(),
						v.strictObject({
							level: finite,
							text,
							gives: v.optional(goods(idIn), {}),
							passage: v.optional(idIn('places'))
						})
					),
					{}
				)
			})
		),
	creatures: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				monster: flag,
				body: v.picklist(BODY_TYPES),
				health: positive,
				level: finite,
				temper: v.picklist(['shy', 'wary', 'fierce']),
				attack: v.optional(
					v.strictObject({ ...blow, every: positive, inflicts: v.optional(v.array(idIn('effects')), []) })
				),
				sound: v.picklist(SOUNDS),
				stays: positive,
				stats: v.optional(statBlock),
				xp: amount,
				leaves: goods(idIn),
				shunsLight: flag,
				haunts: v.strictObject({
					phases: v.array(v.picklist(PHASES)),
					terrains: v.optional(v.array(idIn('terrains')), []),
					cursed: flag,
					from: count,
					chance: fraction
				}),
				looks: texts
			})
		),
	neighbours: (idIn) =>
		v.record(
			idIn('cast'),
			v.strictObject({
				name: text,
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

export type WorldData = DataOf<typeof worldSchemas>;
export type ItemData = WorldData['items'][string];
export type TerrainData = WorldData['terrains'][string];
export type PlaceData = WorldData['places'][string];
export type CreatureData = WorldData['creatures'][string];
