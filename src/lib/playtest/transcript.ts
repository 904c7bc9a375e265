import { events } from '../game/catalogue';
import type { TimedEvent } from '../kernel/events';
import type { Value } from '../kernel/values';

/** What a scenario's `facts` step prints among the events. */
interface FactsEntry {
	t: number;
	type: 'facts';
	facts: Record<string, Value | undefined>;
}

export type Entry = TimedEvent | FactsEntry;

/** "4:05", or "1:04:05". */
export function clockTime(seconds: number): string {
	const pad = (part: number): string => String(Math.floor(part)).padStart(2, '0');
	const minutes =
		seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${pad((seconds / 60) % 60)}`;
	return `${minutes}:${pad(seconds % 60)}`;
}

const shown = (value: unknown): string =>
	typeof value === 'number' ? String(Math.round(value * 100) / 100) : String(value);

export function describeFields(fields: object): string {
	return Object.entries(fields)
		.filter(([name]) => name !== 't' && name !== 'type')
		.map(([name, value]) => `${name} = ${shown(value)}`)
		.join(', ');
}

/** An event that a writer could answer, and that is more than a remark's own beginning or end. */
export function isNotable(event: TimedEvent): boolean {
	const passing =
		'storylet' in event && 'kind' in event && (event.kind === 'remark' || event.kind === 'chatter');
	return !events[event.type]?.quiet && !passing;
}

function describe(entry: Entry): string | undefined {
	switch (entry.type) {
		case 'speech':
			return `${entry.speaker}: ${String(entry.text).replaceAll('\n', ' / ')}${entry.storylet ? `  [${entry.storylet}]` : ''}`;
		case 'choices':
			return `  ? ${(entry.options as string[]).map((option, index) => `(${index}) ${option}`).join('  ')}`;
		case 'chose':
			return `  > ${entry.text}`;
		case 'rejected':
			return `  ! ${entry.command} was rejected (${entry.reason}): ${entry.message}`;
		case 'content.error':
			return `  ! ${entry.file}: ${entry.message}`;
		case 'result':
			return `  = ${entry.command}: ${JSON.stringify(entry.result)}`;
		case 'facts':
			return `  = facts: ${describeFields(entry.facts)}`;
		default:
			return isNotable(entry) ? `  · ${entry.type} ${describeFields(entry)}`.trimEnd() : undefined;
	}
}

/** One line of a readable transcript, or nothing for bookkeeping. */
export function transcriptLine(entry: Entry): string | undefined {
	const text = describe(entry);
	return text && `${clockTime(entry.t).padStart(7)}  ${text}`;
}
