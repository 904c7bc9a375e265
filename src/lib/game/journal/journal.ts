import { conditionHolds } from '../../kernel/conditions';
import type { EventOf, GameEvent } from '../../kernel/events';
import type { FactReader } from '../../kernel/facts';
import { own, type Value } from '../../kernel/values';
import { nameOf, WOODCUTTER } from '../../speech/cast/cast';
import { wordingOf, type Wording } from '../../story/text/wording';
import type { GameContext } from '../context';
import { word } from './wording';

/** `speech` is talk, and `tale` the lines of tales and plays. The others are what happened. */
export const JOURNAL_KINDS = ['speech', 'tale', 'work', 'self', 'valley', 'people'] as const;
export type JournalKind = (typeof JOURNAL_KINDS)[number];

export interface JournalLine extends Wording {
	day: number;
	kind: JournalKind;
	/** For a spoken line: the id of the figure who says it, the name shown, and the storylet. */
	speaker?: string;
	name?: string;
	storylet?: string;
}

type Undated = Omit<JournalLine, 'day'>;
type Spoken = Pick<EventOf<'speech'>, 'actor' | 'speaker' | 'text' | 'storylet'>;

/** What the journal keeps of events that have just happened. */
export function journalLines(ctx: GameContext, events: readonly GameEvent[]): JournalLine[] {
	return events.flatMap((event, index) => {
		const line = event.type === 'chose' ? answer(ctx, event, events.slice(index + 1)) : lineFor(ctx, event);
		return line?.text ? { day: ctx.fact('day'), ...line } : [];
	});
}

function lineFor(ctx: GameContext, event: GameEvent): Undated | undefined {
	if (event.type === 'speech') return event.echo > 0 ? spoken(ctx, event) : undefined;
	const read: FactReader = (name) => own(event as Record<string, Value>, name) ?? ctx.lookUp(name);
	const wording = own(ctx.data.journal, event.type)?.find(({ when = [] }) => conditionHolds(when, read));
	return wording && { kind: wording.kind, text: word(wording.text, read, ctx.data) };
}

/** A choice is the woodcutter's line in whichever storylet goes on, or ends, after it. */
function answer(
	ctx: GameContext,
	chosen: EventOf<'chose'>,
	after: readonly GameEvent[]
): Undated | undefined {
	// A choice that asks for a name is a label, not a line.
	if (chosen.input) return undefined;
	const next = after.find((event) => event.type === 'speech' || event.type === 'story.ended');
	const storylet = next?.storylet ?? ctx.speech.floor?.progress.storylet ?? '';
	return spoken(ctx, {
		actor: WOODCUTTER,
		speaker: nameOf(ctx.data.cast, WOODCUTTER),
		...wordingOf(chosen),
		storylet
	});
}

function spoken({ library }: GameContext, line: Spoken): Undated {
	const { actor, speaker, storylet } = line;
	const told = library?.find(storylet)?.on.some((occasion) => occasion === 'tale' || occasion === 'stage');
	return { kind: told ? 'tale' : 'speech', ...wordingOf(line), speaker: actor, name: speaker, storylet };
}
