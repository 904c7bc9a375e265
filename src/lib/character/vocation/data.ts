import * as v from 'valibot';
import { count, text, type DataSchemas } from '../../kernel/schema';
import { statBlock } from '../being/data';

export const data = {
	character: () =>
		v.strictObject({
			vocation: v.strictObject({
				slots: count,
				levelsPerSlot: count,
				forks: v.array(count),
				classLevel: count,
				evolutionLevel: count
			})
		}),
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
