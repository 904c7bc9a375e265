import * as v from 'valibot';
import { text, type DataSchemas } from '../schema';

export const data = {
	rejections: () => v.record(v.string(), text)
} satisfies DataSchemas;
