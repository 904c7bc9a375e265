import type { DataOf, DataSchemas } from '../kernel/schema';

export const worldSchemas = {} satisfies DataSchemas;

export type WorldData = DataOf<typeof worldSchemas>;
