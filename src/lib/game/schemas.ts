import * as v from 'valibot';
import { joinDeclarations } from '../kernel/mechanic';
import type { DataSchemas } from '../kernel/schema';
import { adviceSchemas } from './advice/data';
import { botSchemas } from './bots/data';
import { mechanics } from './catalogue';
import { journalSchemas } from './journal/data';

/** A file that several mechanics share is made of the sections that each declares. */
function schemaOf(file: string): DataSchemas[string] {
	return (idIn) => {
		const parts = mechanics.flatMap(({ data }) => data?.[file]?.(idIn) ?? []);
		const sections = parts.map((part) => ('entries' in part ? (part.entries as v.ObjectEntries) : undefined));
		return parts.length > 1 || !parts[0] ? v.strictObject(joinDeclarations(sections)) : parts[0];
	};
}

const files = new Set(mechanics.flatMap(({ data }) => Object.keys(data ?? {})));

export const dataSchemas: DataSchemas = {
	...Object.fromEntries([...files].map((file) => [file, schemaOf(file)])),
	...adviceSchemas,
	...journalSchemas,
	...botSchemas
};
