import type { GameEvent } from '../../kernel/events';
import type { Fact, Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { dayAt } from '../../kernel/time/valley-days';
import { own, type Kind } from '../../kernel/values';
import type { SpeechContext } from '../context';
import type { Tally } from './state';

/** How far `count.A.since.B` can count. Keeping no more bounds the size of a save. */
const RECENT = 12;

/** `since` of what has never happened: longer than any game, and still a whole number to ink. */
const NEVER = 1e9;

/** `how` is how the player's day went, which a tally would keep after it was struck out. */
const UNCOUNTED = ['from', 'how'];

/** Only ids and listed words make keys, so their number is bounded by the content. */
export function makesMemoryKey(field: string, kind: Kind | 'data'): boolean {
	return (
		!UNCOUNTED.includes(field) &&
		(typeof kind !== 'string' || !['number', 'boolean', 'text', 'data'].includes(kind))
	);
}

/** The names under which an event is remembered: `ate` and `ate.BERRY`. */
export function memoryKeys(ctx: SpeechContext, event: GameEvent): string[] {
	const { fields = {}, quiet } = ctx.events[event.type] ?? {};
	if (quiet) return [];
	const keys = [event.type.toLowerCase()];
	for (const field in fields) {
		if (!makesMemoryKey(field, fields[field] ?? 'data')) continue;
		const key = `${event.type}.${(event as Record<string, unknown>)[field]}`.toLowerCase();
		if (!keys.includes(key)) keys.push(key);
	}
	return keys;
}

function record(ctx: SpeechContext, event: GameEvent): void {
	const { tallies } = ctx.speech;
	const keys = memoryKeys(ctx, event);
	if (keys.length) tallies.sequence++;
	for (const key of keys) {
		const last = tallies.byKey[key];
		const days = last ? daysSince(ctx, last) : Infinity;
		tallies.byKey[key] = {
			count: (last?.count ?? 0) + 1,
			at: ctx.clock.world,
			onDay: countOn(ctx, last, 0) + 1,
			dayBefore: countOn(ctx, last, 1),
			streak: last && days <= 1 ? last.streak + Math.max(0, days) : 1,
			recent: [...(last?.recent.slice(1 - RECENT) ?? []), tallies.sequence]
		};
	}
}

function daysSince({ data, clock }: SpeechContext, tally: Tally): number {
	return dayAt(data.time, clock.world) - dayAt(data.time, tally.at);
}

function countOn(ctx: SpeechContext, tally: Tally | undefined, daysAgo: number): number {
	return (tally && [tally.onDay, tally.dayBefore][daysAgo - daysSince(ctx, tally)]) ?? 0;
}

function tallyOf({ speech }: SpeechContext, key: string): Tally | undefined {
	return own(speech.tallies.byKey, key.toLowerCase());
}

function countOf(ctx: SpeechContext, key: string): number {
	if (!key.includes('.since.')) return tallyOf(ctx, key)?.count ?? 0;
	const [counted = '', since = ''] = key.split('.since.');
	const tally = tallyOf(ctx, counted);
	const mark = tallyOf(ctx, since)?.recent.at(-1) ?? 0;
	return tally?.recent.filter((place) => place > mark).length ?? 0;
}

interface Figure extends Fact<SpeechContext> {
	key: 'event';
	read(ctx: SpeechContext, key: string): number;
}

function figure(about: string, read: (ctx: SpeechContext, tally?: Tally) => number): Figure {
	return {
		about,
		kind: 'number',
		range: [0, Infinity],
		key: 'event',
		read: (ctx, key) => read(ctx, tallyOf(ctx, key))
	};
}

export const tallySystem: System<SpeechContext> = {
	onAny: record
};

export const tallyFacts = {
	count: {
		about: `How often an event has happened. \`count.A.since.B\` counts from the last B, up to ${RECENT}.`,
		kind: 'number',
		range: [0, Infinity],
		key: 'event',
		read: countOf
	},
	first: {
		about: 'An event has happened exactly once: while answering it, this is the first time.',
		kind: 'boolean',
		key: 'event',
		read: (ctx, key) => countOf(ctx, key) === 1
	},
	today: figure('How often an event has happened since dawn.', (ctx, tally) => countOn(ctx, tally, 0)),
	yesterday: figure('How often an event happened yesterday.', (ctx, tally) => countOn(ctx, tally, 1)),
	streak: figure('On how many days running an event has happened, up to today or yesterday.', (ctx, tally) =>
		tally && daysSince(ctx, tally) <= 1 ? tally.streak : 0
	),
	since: figure('Game seconds since an event last happened; a billion if it never has.', (ctx, tally) =>
		tally ? Math.max(0, ctx.clock.world - tally.at) : NEVER
	)
} as const satisfies Facts<SpeechContext>;
