import type { TimedEvent } from '../kernel/events';
import type { GameContext } from './context';

/** `speech` and `tale` are spoken; the others are what happened. */
export const JOURNAL_KINDS = ['speech', 'tale', 'work', 'self', 'valley', 'people'] as const;
export type JournalKind = (typeof JOURNAL_KINDS)[number];

export interface JournalLine {
	day: number;
	kind: JournalKind;
	text: string;
	/** For a spoken line: the speaker's cast id, the name shown, and the storylet. */
	speaker?: string;
	name?: string;
	storylet?: string;
}

/** What the journal keeps of these events. */
export function journalLines(ctx: GameContext, events: readonly TimedEvent[]): JournalLine[] {
	const day = Number(ctx.fact('day'));
	return (events as unknown as Record<string, string>[])
		.filter(({ type }) => type === 'speech')
		.map(({ speaker, text = '', storylet }) => ({
			day,
			kind: 'speech',
			text,
			speaker,
			name: speaker,
			storylet
		}));
}
