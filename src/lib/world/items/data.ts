import * as v from 'valibot';
import { damageType, statBlock } from '../../character/being/data';
import { nourishment } from '../../character/meters/data';
import {
	amount,
	count,
	flag,
	positive,
	tableWith,
	text,
	texts,
	type DataSchemas,
	type IdIn
} from '../../kernel/schema';
import type { WorldData } from '../context';
import { hexes } from '../map/hex';
import { JOB_ACTIONS } from '../work/state';
import { SLOTS } from './state';

/** The rules rely on this id. */
export const AXE = 'AXE';

export const ITEM_KINDS = [
	'material',
	'food',
	'meal',
	'remedy',
	'carving',
	'idol',
	'costume',
	'prop',
	'page',
	'tool',
	'weapon',
	'clothing',
	'jewel'
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export const goods = (idIn: IdIn): v.GenericSchema<Record<string, number>> => v.record(idIn('items'), count);

export const blow = { damage: positive, type: damageType, range: v.optional(hexes, 0) };

export type ItemData = WorldData['items'][string];

export const data = {
	valley: (idIn) =>
		v.strictObject({
			carrying: v.strictObject({ perStrength: positive, chest: positive, overloadedPace: positive }),
			drink: nourishment(idIn)
		}),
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
				/** The one storylet that may take one of the game's own story items away. */
				takenBy: v.optional(text),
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
		)
} satisfies DataSchemas;
