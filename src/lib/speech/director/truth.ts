import { conditionHolds } from '../../kernel/conditions';
import { splitFactName } from '../../kernel/facts';
import { fill, own } from '../../kernel/values';
import { startProgress, StoryError } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import { comesAndGoes, isElsewhere } from '../cast/cast';
import type { SpeechContext } from '../context';
import { readLine } from './delivery';
import { readerWith } from './fields';
import type { Fields, Happening } from './state';
import { hostFor } from './story-host';

// A line is true when it is said: its speakers are there, and things stand as it supposes.

/** Notes the facts that a word about this event takes for granted. */
export function backdropOf(ctx: SpeechContext, occasion: string, fields: Fields): Fields | undefined {
	const facts = own(ctx.data.speech.backdrops, occasion)?.map((name) => fill(name, fields));
	return facts && Object.fromEntries(facts.map((name) => [name, ctx.lookUp(name) ?? false]));
}

export function isBackdropUp(ctx: SpeechContext, { backdrop = {} }: Pick<Happening, 'backdrop'>): boolean {
	return Object.entries(backdrop).every(([name, value]) => (ctx.lookUp(name) ?? false) === value);
}

/** The clauses on how things stand. Counts of what has happened move on while a remark waits, and are left out. */
export function situationHolds(ctx: SpeechContext, { when }: Storylet, fields: Fields): boolean {
	const standing = when.filter(({ fact }) => ctx.data.speech.situation.includes(splitFactName(fact)[0]));
	return conditionHolds(standing, readerWith(ctx, fields));
}

/** What the story remembers has moved on, so that waiting will not make it true. */
export function isOvertaken(ctx: SpeechContext, { id, when }: Storylet): boolean {
	const remembered = when.filter(
		({ fact }) => /^(memory\.|seen\.|scenes\.|act$)/.test(fact) && fact !== `seen.${id}`
	);
	return !conditionHolds(remembered, ctx.lookUp);
}

/** A cutscene brings its own people, a tale may do their voices, and a shout is answered from afar. */
export function needsSpeakersHere({ data }: SpeechContext, { cutscene, force, on }: Storylet): boolean {
	return (
		!cutscene && !force && !on.some((event) => event === 'tale' || data.speech.heardFromAfar.includes(event))
	);
}

/** Someone who would speak in it before its first choice is elsewhere. */
export function lacksSpeaker(ctx: SpeechContext, storylet: Storylet, fields: Fields = {}): boolean {
	if (!needsSpeakersHere(ctx, storylet)) return false;
	if (isElsewhere(ctx, storylet.speaker)) return true;
	if (!storylet.voices?.some((id) => isElsewhere(ctx, id))) return false;
	// The writer may have guarded their lines already, and only a reading can tell.
	if (ctx.library?.lacksInk(storylet.id)) return true;
	const away = openingSpeakers(ctx, storylet, fields).map((id) => isElsewhere(ctx, id));
	return storylet.pickOne ? away.length > 0 && away.every(Boolean) : away.some(Boolean);
}

function openingSpeakers(ctx: SpeechContext, storylet: Storylet, fields: Fields): string[] {
	try {
		const beats = ctx.library?.preview(startProgress(storylet, 0), hostFor(ctx, fields)).beats ?? [];
		return beats.flatMap((beat) =>
			beat.kind === 'line' ? (readLine(ctx, storylet, beat).speaker ?? storylet.speaker) : []
		);
	} catch (error) {
		// Playing it will report the fault.
		if (error instanceof StoryError) return [];
		throw error;
	}
}

/** In a fight, nobody has time for anything that is not about it. Small talk dies as soon as the creature is here. */
export function ignoresDanger(ctx: SpeechContext, { priority, on, when, force }: Storylet): boolean {
	if (priority === 'urgent' || force) return false;
	const smallTalk = priority === 'ambient' || on.includes('idle') || on.includes('chatter');
	const uneasy = smallTalk && ctx.data.speech.unnerving.includes(ctx.fact('creature'));
	return (
		(uneasy || ctx.fact('in_danger')) &&
		!on.some((event) => ctx.data.speech.aboutDanger.includes(event)) &&
		!when.some(({ fact }) => fact === 'in_danger' || fact === 'creature')
	);
}

export function isJourneying(ctx: SpeechContext): boolean {
	return ['travel', 'flee'].includes(ctx.fact('doing'));
}

/** More than a word in passing about this place, or from someone who stays in it, which the woodcutter would walk out of. */
export function wouldBeWalkedOutOf(
	ctx: SpeechContext,
	{ pickOne, lines, voices = [], cutscene, on, when }: Storylet
): boolean {
	if (pickOne || cutscene || lines.length < 2 || !isJourneying(ctx)) return false;
	if (on.includes('idle') && when.some(({ fact }) => fact === 'place' || fact === 'terrain')) return true;
	return voices.some((id) => comesAndGoes(ctx, id) && !own(ctx.data.cast, id)?.item);
}
