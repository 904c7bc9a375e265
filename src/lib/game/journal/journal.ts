import { conditionHolds } from '../../kernel/conditions';
import type { EventOf, GameEvent } from '../../kernel/events';
import type { FactReader } from '../../kernel/facts';
import { own, type Value } from '../../kernel/values';
import { nameOf, WOODCUTTER } from '../../speech/cast/cast';
import { mayHavePage } from '../../speech/keepsakes/book';
import { recordOf, type LineRecord, type WrittenLine } from '../../speech/keepsakes/record';
import type { HiddenKind } from '../../speech/keepsakes/recorded';
import type { Erasure } from '../../speech/notes/erasure';
import { wordingOf, type Wording } from '../../story/text/wording';
import type { GameContext } from '../context';
import { word } from './wording';

/** `speech` is talk, and `tale` the lines of tales and plays. The others are what happened. */
export const JOURNAL_KINDS = ['speech', 'tale', 'work', 'self', 'valley', 'people'] as const;
export type JournalKind = (typeof JOURNAL_KINDS)[number];

export interface JournalLine extends Wording, LineRecord {
	day: number;
	kind: JournalKind;
	/** For a spoken line: the id of the figure who says it, the name shown, and the storylet. */
	speaker?: string;
	name?: string;
	storylet?: string;
	/** It was the player's choice. */
	chosen?: true;
	/** It is kept for the book, and the journal does not show it. */
	hidden?: HiddenKind;
	/** Has whatever holds the journal remove something from it. This field is never stored. */
	erases?: Erasure;
}

export interface JournalEntry extends JournalLine {
	/** Its place in the journal, from 0. */
	id: number;
}

type Undated = Omit<JournalLine, 'day'>;
type Spoken = Pick<EventOf<'speech'>, 'actor' | 'speaker' | 'text' | 'storylet'>;

export const isShown = ({ hidden }: JournalLine): boolean => !hidden;

/** What the journal keeps of events that have just happened. */
export function journalLines(ctx: GameContext, events: readonly GameEvent[]): JournalLine[] {
	return events.flatMap((event) => {
		const line = event.type === 'chose' ? answer(ctx, event) : lineFor(ctx, event);
		const lines = [...(line?.text ? [line] : []), ...hiddenLines(ctx, event)];
		return lines.map((undated) => ({ day: ctx.fact('day'), ...undated }));
	});
}

function hiddenLines(ctx: GameContext, event: GameEvent): Undated[] {
	if (event.type === 'erased')
		return [{ kind: 'self', text: '', hidden: 'erased', erases: event.erasure as Erasure }];
	if (event.type === 'recorded') {
		const { storylet, as: hidden } = event;
		return (event.lines as WrittenLine[]).map((line) => ({ kind: 'tale', ...line, storylet, hidden }));
	}
	const ended = event.type === 'story.ended' && event.completed && ctx.library?.find(event.storylet);
	if (!ended || ended.pickOne || !mayHavePage(ctx, ended)) return [];
	return [{ kind: 'tale', text: '', storylet: ended.id, hidden: 'end' }];
}

function lineFor(ctx: GameContext, event: GameEvent): Undated | undefined {
	if (event.type === 'speech') return event.echo > 0 ? spoken(ctx, event) : undefined;
	const read: FactReader = (name) => own(event as Record<string, Value>, name) ?? ctx.lookUp(name);
	const wording = own(ctx.data.journal, event.type)?.find(({ when = [] }) => conditionHolds(when, read));
	return wording && { kind: wording.kind, text: word(wording.text, read, ctx.data) };
}

/** A choice is the woodcutter's line. */
function answer(ctx: GameContext, choice: EventOf<'chose'>): Undated | undefined {
	// A choice that asks for a name is a label, not a line.
	if (choice.input) return undefined;
	const by = { actor: WOODCUTTER, speaker: nameOf(ctx.data.cast, WOODCUTTER) };
	return { ...spoken(ctx, { ...choice, ...by, storylet: recordOf(choice).storylet ?? '' }), chosen: true };
}

function spoken({ library }: GameContext, line: Spoken): Undated {
	const { actor, speaker, storylet } = line;
	const { on = [], pickOne } = library?.find(storylet) ?? {};
	const kind = on.includes('tale') || on.includes('stage') ? 'tale' : 'speech';
	const { opens, ...record } = recordOf(line);
	return {
		kind,
		...wordingOf(line),
		speaker: actor,
		name: speaker,
		storylet,
		...record,
		...(opens && !pickOne && { opens })
	};
}
