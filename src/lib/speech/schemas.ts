import type { DataOf, DataSchemas } from '../kernel/schema';

export const speechSchemas = {} satisfies DataSchemas;

export type SpeechData = DataOf<typeof speechSchemas>;
