import * as v from 'valibot';
import { statBlock } from '../../character/being/data';
import { BODY_TYPES } from '../../character/being/state';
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
import { PHASES } from '../../kernel/time/valley-days';
import { msg } from '../../kernel/wording';
import type { WorldData } from '../context';
import { blow, goods } from '../items/data';
import { SOUNDS } from '../perception/data';
import { jobCost } from '../work/data';

export type CreatureData = WorldData['creatures'][string];

export const data = {
	valley: (idIn) =>
		v.strictObject({
			creatures: v.strictObject({
				quiet: positive,
				stirs: positive,
				farthest: count,
				most: count,
				hereChance: fraction,
				stepSeconds: positive,
				warning: positive,
				retort: positive,
				blows: count,
				respite: positive,
				tempter: idIn('creatures'),
				hearing: finite
			}),
			combat: v.strictObject({
				...jobCost,
				might: amount,
				winTeaches: amount,
				advantage: finite,
				inflictChance: fraction,
				weaponInflictChance: fraction,
				fleeSeconds: positive,
				stateSeconds: positive
			}),
			healthBands: v.array(v.strictObject({ from: fraction, name: text }))
		}),
	fighting: (idIn) =>
		v.strictObject({
			waryPercent: amount,
			guard: v.strictObject({ stamina: amount, effect: idIn('effects') }),
			hiding: v.strictObject({
				stamina: amount,
				effect: idIn('effects'),
				alsoBy: v.array(idIn('effects')),
				cover: v.record(idIn('terrains'), finite),
				night: finite,
				light: finite,
				grudge: finite
			})
		}),
	creatures: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				monster: flag,
				body: v.picklist(BODY_TYPES),
				health: positive,
				level: finite,
				temper: v.picklist([msg('shy'), msg('wary'), msg('fierce'), msg('roused')]),
				attack: v.optional(
					v.strictObject({ ...blow, every: positive, inflicts: v.optional(v.array(idIn('effects')), []) })
				),
				sound: v.picklist(SOUNDS),
				stays: positive,
				stats: v.optional(statBlock),
				xp: amount,
				leaves: goods(idIn),
				shunsLight: flag,
				haunts: v.optional(
					v.strictObject({
						phases: v.array(v.picklist(PHASES)),
						terrains: v.optional(v.array(idIn('terrains')), []),
						cursed: flag,
						from: count,
						chance: fraction
					})
				),
				looks: texts
			})
		)
} satisfies DataSchemas;
