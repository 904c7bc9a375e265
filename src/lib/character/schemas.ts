import type { DataOf, DataSchemas } from '../kernel/schema';

export const characterSchemas = {} satisfies DataSchemas;

export type CharacterData = DataOf<typeof characterSchemas>;
