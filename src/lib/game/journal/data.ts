import * as v from 'valibot';
import { condition, text, type DataOf, type DataSchemas } from '../../kernel/schema';
import { events } from '../catalogue';
import { JOURNAL_KINDS } from './journal';

const eventType = v.pipe(
	v.string(),
	v.check(
		(type) => Object.hasOwn(events, type),
		({ input }) => `"${input}" is not an event`
	)
);

const wording = v.strictObject({ when: v.optional(condition), kind: v.picklist(JOURNAL_KINDS), text });

export const journalSchemas = {
	journal: () => v.record(eventType, v.array(wording))
} satisfies DataSchemas;

export type JournalData = DataOf<typeof journalSchemas>;
