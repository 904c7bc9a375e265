import { daysSince, stampToday } from '../../kernel/calendar/stamps';
import { own, setOwn } from '../../kernel/values';
import { lineId } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import { ownTime, visitsAgo } from './own-time';

// A daily visitor remembers last month's jokes, so a line that nobody asked for rests between hearings.

/** Whether a line of this storylet was heard too recently to be said on this occasion. */
export function isLineResting(
	ctx: SpeechContext,
	storylet: Storylet,
	line: string,
	occasion: string
): boolean {
	const { speech, data } = ctx;
	const { visits, visitsOn, daysOn, except } = data.speech.remembered;
	const heard = own(speech.heard, line);
	if (heard === undefined || storylet.priority === 'urgent') return false;
	const days = own(daysOn, occasion);
	if (days !== undefined) {
		const stamp = own(speech.heardOn ?? {}, line);
		// An older game kept no dates, so its visits stand for days.
		if (stamp === undefined) return heard >= visitsAgo(ctx, days);
		const since = daysSince(ctx, stamp);
		return since > 0 && since < days;
	}
	const mustBeAnswered = except.includes(occasion) || data.speech.neverDropped.includes(occasion);
	if (mustBeAnswered || storylet.priority === 'story') return false;
	const rests = own(visitsOn, occasion) ?? visits;
	const repeats = own(speech.repeats ?? {}, line) ?? 0;
	return heard >= visitsAgo(ctx, rests[repeats] ?? rests.at(-1) ?? 0);
}

/** A pool rests when all its lines do, and a whole speech when any does. */
export function isResting(ctx: SpeechContext, storylet: Storylet, occasion: string): boolean {
	const rests = (line: string): boolean => isLineResting(ctx, storylet, line, occasion);
	const { pickOne, lines } = storylet;
	return pickOne && lines.length > 0 ? lines.every(rests) : lines.some(rests);
}

export function noteHearing(ctx: SpeechContext, { on, once }: Storylet, line: string): void {
	const { speech } = ctx;
	if (!once && own(speech.heard, line) !== undefined)
		setOwn((speech.repeats ??= {}), line, (own(speech.repeats, line) ?? 0) + 1);
	if (!once && on.some((occasion) => own(ctx.data.speech.remembered.daysOn, occasion)))
		setOwn((speech.heardOn ??= {}), line, stampToday(ctx));
	setOwn(speech.heard, line, ownTime(ctx));
}

const newsOf = ({ id }: Storylet): string => `new in ${id}`;

/** One line of a `lasting` storylet may have several wordings, so each wording is noted. */
export function noteWording(ctx: SpeechContext, storylet: Storylet, written: string): void {
	const [{ heard }, wording] = [ctx.speech, `${storylet.id} ${lineId(written)}`];
	if (own(heard, wording) !== undefined) return;
	for (const name of [wording, newsOf(storylet)]) setOwn(heard, name, ownTime(ctx));
}

/** A `lasting` storylet is fresh while it may have more to say, and its last telling brought something new. */
export function isAdvancing({ speech, library }: SpeechContext, storylet: Storylet): boolean {
	const { id, lasting, lines } = storylet;
	if (!lasting || (own(speech.heard, newsOf(storylet)) ?? -1) < (own(speech.seen, id)?.at ?? 0)) return false;
	const varying = library?.fileOf(id)?.patterns.map((pattern) => pattern.id) ?? [];
	return lines.some((line) => own(speech.heard, line) === undefined || varying.includes(line));
}
