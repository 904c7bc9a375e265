import * as v from 'valibot';
import {
	amount,
	count,
	finite,
	fraction,
	positive,
	text,
	type DataSchemas,
	type IdIn
} from '../../kernel/schema';
import { statBlock } from '../being/data';

export const challenge = (idIn: IdIn) =>
	v.strictObject({ skills: v.array(idIn('skills')), level: finite, message: v.optional(text) });

export type Challenge = v.InferOutput<ReturnType<typeof challenge>>;

export const data = {
	character: () =>
		v.strictObject({
			learning: v.strictObject({
				growth: positive,
				pace: positive,
				recovery: fraction,
				forgetDays: positive,
				difficulty: finite,
				usesToRecommend: count
			})
		}),
	skills: () =>
		v.record(
			v.string(),
			v.strictObject({ name: text, about: text, recharge: amount, reuse: fraction, slotted: statBlock })
		)
} satisfies DataSchemas;
