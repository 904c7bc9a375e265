import * as v from 'valibot';
import { amount, span, text, type DataSchemas } from '../../kernel/schema';
import { jobCost } from '../work/data';

export const SOUNDS = [
	'rustle',
	'howl',
	'grunt',
	'caw',
	'rattle',
	'chime',
	'murmur',
	'knock',
	'water',
	'coins',
	'oars',
	'reciting'
] as const;

export type Sound = (typeof SOUNDS)[number];

export const data = {
	valley: () =>
		v.strictObject({
			inspection: span,
			search: v.strictObject({ ...jobCost, bonus: amount, levelsPerPerception: amount }),
			landmarkReach: amount,
			heardFrom: text,
			sounds: v.strictObject(v.entriesFromList(SOUNDS, text))
		})
} satisfies DataSchemas;
