import * as v from 'valibot';
import { BEASTS } from '../../character/forms/state';
import { challenge } from '../../character/skills/data';
import {
	amount,
	condition,
	count,
	finite,
	flag,
	fraction,
	positive,
	tableWith,
	text,
	texts,
	type DataSchemas
} from '../../kernel/schema';
import { BUILDINGS } from '../buildings/state';
import type { WorldData } from '../context';
import { goods } from '../items/data';
import { SOUNDS } from '../perception/data';
import { hexes } from './hex';

/** The rules rely on this id. */
export const CAMP = 'camp';

/** What `place` is wherever there is no named place. */
export const WILD = 'wild';

const looks = v.array(
	v.strictObject({ text, perception: v.optional(amount, 0), when: v.optional(condition) })
);

export type TerrainData = WorldData['terrains'][string];
export type PlaceData = WorldData['places'][string];

export const data = {
	valley: () =>
		v.strictObject({
			travel: v.strictObject({
				roadPace: positive,
				darkPace: positive,
				ferrySeconds: positive,
				bellSeconds: amount,
				passageSeconds: positive
			}),
			land: v.strictObject({
				roughness: amount,
				hillWidth: positive,
				dampWidth: positive,
				mountainAbove: finite,
				hillsAbove: finite,
				marshAbove: finite,
				moorWetter: finite,
				marshWetter: finite,
				meadowDrier: finite,
				clearingChance: fraction
			}),
			sight: v.strictObject({ hexes: count, awarenessRanksPerHex: positive })
		}),
	terrains: (idIn) =>
		tableWith(
			['clearing', 'forest', 'meadow', 'hills', 'mountain', 'marsh', 'shore', 'river', 'lake', 'moor'],
			v.strictObject({
				name: text,
				seconds: positive,
				water: flag,
				deep: flag,
				height: v.optional(finite, 0),
				muffles: v.optional(finite, 0),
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
				outlying: flag,
				only: v.optional(v.picklist(BEASTS)),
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
		)
} satisfies DataSchemas;
