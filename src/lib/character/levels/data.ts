import * as v from 'valibot';
import { count, each, positive, type DataSchemas } from '../../kernel/schema';
import { statBlock } from '../being/data';
import { ATTRIBUTES } from './state';

export const data = {
	character: () =>
		v.strictObject({
			sheet: v.strictObject({
				stamina: positive,
				manaPerIntelligence: positive,
				maxLevel: count,
				pointsPerLevel: count,
				maxAttribute: count,
				milestones: v.array(count),
				attributes: each(ATTRIBUTES, count),
				perPoint: each(ATTRIBUTES, v.optional(statBlock))
			})
		})
} satisfies DataSchemas;
