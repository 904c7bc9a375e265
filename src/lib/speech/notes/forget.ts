import { reject, type CommandName } from '../../kernel/commands';
import { clauseHolds, type Clause } from '../../kernel/conditions';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import type { DiaryEntry } from '../diary/state';
import { announce, clearFloor, conclude } from '../director/floor';
import { wasHeard } from '../keepsakes/book';
import { notedOnReplay } from '../keepsakes/replay';
import { BIRTHDAY, BIRTHDAY_FACTS, eraseFromState, givesAway, type Erasure } from './erasure';

const FORGETTING: CommandName[] = ['strike_note', 'forget_birthday'];

/** Call it once the game no longer knows the answer: a clause that still holds then says nothing of it. */
function erasureOf(ctx: SpeechContext, key?: string, notedBy?: string): Erasure {
	const storylets = ctx.library?.storylets ?? [];
	const facts = key === undefined ? BIRTHDAY_FACTS : [`noted.${key}`, `memory.${key}`];
	const needsIt = (clause: Clause): boolean =>
		facts.includes(clause.fact) && (clause.op === '!=' || !clauseHolds(clause, ctx.lookUp(clause.fact)));
	const needsAnAnswer = (clause: Clause): boolean =>
		needsIt(clause) && (key === undefined || (clause.fact === `memory.${key}` && clause.op !== 'is'));
	const asking = storylets.filter(({ id, notes }) => id === notedBy || notes?.some((noted) => noted === key));
	const recalling = storylets.filter(({ when }) => when.some(needsIt));
	const ids = (found: Storylet[]): string[] => found.map(({ id }) => id);
	return {
		subject: key === undefined ? BIRTHDAY : `noted.${key}`,
		// Its pack may have been removed since.
		asking: [...new Set([...ids(asking), ...(notedBy ? [notedBy] : [])])],
		recalling: ids(recalling),
		revealing: ids(recalling.filter(({ when }) => when.some(needsAnAnswer))),
		lines: [...asking, ...recalling].flatMap(({ lines }) => lines)
	};
}

/** Removes it from the game. The event has the journal and the backups do the same. */
function erase(ctx: SpeechContext, erasure: Erasure): void {
	const { floor } = ctx.speech;
	const stopped = floor && givesAway(erasure, floor.progress.storylet, floor.about);
	if (stopped && floor.closing) conclude(ctx, floor, true);
	else if (stopped) {
		clearFloor(ctx);
		announce(ctx, floor, false);
		ctx.speech.paused.push(floor);
	}
	eraseFromState(ctx, erasure);
	ctx.emit({ type: 'erased', erasure });
}

/** The same storylets answer many days, so a day's traces are what was said about that one. */
function erasureOfDay({ library }: SpeechContext, key: string, { said = {} }: DiaryEntry): Erasure {
	const lines = Object.entries(said).flatMap(([id, heard]) => {
		const storylet = library?.find(id);
		return storylet && !storylet.pickOne ? storylet.lines : heard;
	});
	return { subject: `noted.${key}`, asking: [], recalling: [], revealing: Object.keys(said), lines };
}

export function forgetNote(ctx: SpeechContext, key: string): void {
	const { notes, memory, diary = {} } = ctx.speech;
	const day = own(diary, key);
	if (day) return erase(ctx, erasureOfDay(ctx, key, day));
	const notedBy = own(notes, key)?.storylet;
	delete notes[key];
	delete memory[key];
	erase(ctx, erasureOf(ctx, key, notedBy));
}

/** Earlier versions forgot a note and left its traces. It is known by an answer that was heard and has no note. */
function eraseEarlierStrikes(ctx: SpeechContext): void {
	const { speech, library, calendar } = ctx;
	if (!speech.strikesUnerased || !library?.whole) return;
	delete speech.strikesUnerased;
	const isMissing = (key: string): boolean =>
		!own(speech.notes, key) && own(speech.memory, key) === undefined;
	const struck = library.storylets
		.filter((storylet) => storylet.notes?.some(isMissing) && wasHeard(ctx, storylet))
		.flatMap((storylet) => notedOnReplay(ctx, library, storylet).filter(isMissing));
	for (const key of new Set(struck)) erase(ctx, erasureOf(ctx, key));
	if (!calendar.birthday) erase(ctx, erasureOf(ctx));
}

export const forgettingSystem: System<SpeechContext> = {
	// Only the whole story shows where an answer has been used.
	guard: ({ library }, command) =>
		FORGETTING.includes(command) && !library?.whole ? reject('StoriesLoading') : undefined,
	storyArrived: eraseEarlierStrikes,
	on: {
		'birthday.changed'(ctx, { given }) {
			if (!given) erase(ctx, erasureOf(ctx));
		}
	}
};
