import { stampToday } from '../../kernel/calendar/stamps';
import type { SpeechContext } from '../context';
import type { DiaryEntry, MarkedDay, ToldDay } from './state';

export type Keyed<Entry> = Entry & { key: string };

function entries({ speech }: SpeechContext): Keyed<DiaryEntry>[] {
	return Object.entries(speech.diary ?? {}).map(([key, entry]) => ({ ...entry, key }));
}

/** Oldest first. */
export function toldDays(ctx: SpeechContext): Keyed<ToldDay>[] {
	return entries(ctx).filter((entry) => 'how' in entry);
}

/** Earliest date first. */
export function markedDays(ctx: SpeechContext): Keyed<MarkedDay>[] {
	return entries(ctx)
		.filter((entry) => 'date' in entry)
		.sort((a, b) => a.date - b.date);
}

/** It goes by the stamp, so that what is told under a wrong date replaces no real day. */
export function toldToday(ctx: SpeechContext): Keyed<ToldDay> | undefined {
	const { diary = {} } = ctx.speech;
	const today = stampToday(ctx);
	// The screen asks at every turn, so the diary is not copied.
	for (const key in diary) {
		const entry = diary[key]!;
		if (entry.stamp === today && 'how' in entry) return { ...entry, key };
	}
	return undefined;
}

/** A key says nothing of its entry, and is unlike those of other games, whose backups a strike also reaches. */
export function newKey({ calendar, speech }: SpeechContext): string {
	// The count starts over when the story is begun again, and the diary is kept.
	for (let count = speech.tallies.sequence; ; count++) {
		const key = `diary-${calendar.today}-${count}`;
		if (!speech.diary?.[key]) return key;
	}
}

export function write({ speech }: SpeechContext, key: string, entry: DiaryEntry): void {
	(speech.diary ??= {})[key] = entry;
}
