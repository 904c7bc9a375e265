import { own } from '../../kernel/values';
import { NEVER, select } from '../../story/selection';
import type { Priority, Storylet } from '../../story/storylet';
import { isSilenced } from '../cast/cast';
import type { SpeechContext } from '../context';
import { readerWith } from './fields';
import { isHushed } from './hush';
import { lately, ownTime, visitsAgo } from './own-time';
import { isAdvancing, isResting } from './rests';
import type { Fields } from './state';
import { ignoresDanger, lacksSpeaker } from './truth';

/** The rules that can keep a storylet back although its `when` holds, each with the reason given to writers. */
export const OBSTACLES = {
	once: 'It plays once, and has.',
	cooldown: 'Its cooldown is still running.',
	underWay: 'It is already playing, or waiting its turn.',
	silent: 'Its speaker cannot speak now.',
	asleep: 'The woodcutter is asleep, and it does not ask for that with "when: asleep".',
	tooSoon: 'Something was said too recently, for the chattiness setting.',
	absent: 'Someone who speaks in it is not here.',
	danger: 'There is a fight on, and it is not about that.',
	hush: 'A big moment has just passed.',
	heard: 'Its words were heard within the last half hour, or on a recent visit.'
} as const;

type Obstacle = keyof typeof OBSTACLES;

/** Who asks decides which rules apply: a tale may be told again tonight, a remark may not. */
export type Request = 'remark' | 'conversation' | 'performance';

export function obstacleTo(
	ctx: SpeechContext,
	storylet: Storylet,
	{ request, occasion, fields }: Offer
): Obstacle | undefined {
	const seen = own(ctx.speech.seen, storylet.id);
	const since = Math.max(0, ownTime(ctx) - (seen?.at ?? -Infinity));
	if (storylet.once && seen?.count) return 'once';
	if (since < (storylet.cooldown ?? 0)) return 'cooldown';
	// Never twice in one tick, or a storylet that answers its own end would loop for ever.
	if (isUnderWay(ctx, storylet.id, request) || (request === 'remark' && since === 0)) return 'underWay';
	if (request === 'performance') return undefined;
	// What can wait in the queue is not ruled out by a bad moment.
	const waits = request === 'remark' && occasion in ctx.events && keepsItsTurn(ctx, storylet, occasion);
	const untimely = waits ? undefined : badMoment(ctx, storylet, { request, occasion });
	if (untimely) return untimely;
	// A turn of the plot is not held back because one of its lines was also somebody else's.
	const pressing = storylet.priority === 'urgent' || (storylet.priority === 'story' && storylet.once);
	const isStale = (): boolean =>
		lastHeard(ctx, storylet) >= lately(ctx) || isResting(ctx, storylet, occasion);
	if (!pressing && !isAdvancing(ctx, storylet) && isStale()) return 'heard';
	if (!canBeVoiced(ctx, storylet)) return 'silent';
	return !(waits && storylet.once) && lacksSpeaker(ctx, storylet, fields) ? 'absent' : undefined;
}

export function keepsItsTurn({ data }: SpeechContext, { priority }: Storylet, occasion: string): boolean {
	return priority === 'story' || data.speech.neverDropped.includes(occasion);
}

export function badMoment(
	ctx: SpeechContext,
	storylet: Storylet,
	{ request, occasion }: Offer
): Obstacle | undefined {
	if (request !== 'remark')
		return storylet.priority === 'story' && ignoresDanger(ctx, storylet) ? 'danger' : undefined;
	if (disturbsSleep(ctx, storylet)) return 'asleep';
	if (isTooSoon(ctx, storylet)) return 'tooSoon';
	if (isHushed(ctx, storylet, occasion)) return 'hush';
	return ignoresDanger(ctx, storylet) ? 'danger' : undefined;
}

export function canBeVoiced(ctx: SpeechContext, storylet: Storylet): boolean {
	return Boolean(storylet.force ?? storylet.cutscene) || !isSilenced(ctx, storylet.speaker);
}

/** A sleeper is left in peace, but for warnings and for what was written for a sleeper. */
function disturbsSleep(ctx: SpeechContext, { priority, force, on, when }: Storylet): boolean {
	if (priority === 'urgent' || priority === 'story' || force || !ctx.fact('asleep')) return false;
	return (
		!on.some((event) => event === 'slept' || event === 'story.aborted') &&
		!when.some(({ fact }) => fact === 'asleep')
	);
}

function isTooSoon(ctx: SpeechContext, { priority }: Storylet): boolean {
	if (priority !== 'ambient' && priority !== 'normal') return false;
	const quiet = ctx.clock.play - (ctx.speech.quietSince ?? -Infinity);
	return quiet < ctx.data.speech.gaps[ctx.options.chattiness][priority];
}

export function lineLastHeard({ speech }: SpeechContext, id: string): number {
	return own(speech.heard, id) ?? NEVER;
}

/** A pool is as fresh as its freshest line, and a whole speech as stale as its stalest. */
function lastHeard(ctx: SpeechContext, storylet: Storylet): number {
	const began = own(ctx.speech.seen, storylet.id)?.at ?? NEVER;
	const times = storylet.lines.map((id) => lineLastHeard(ctx, id));
	if (storylet.pickOne && times.length) return times.reduce((a, b) => Math.min(a, b));
	return times.reduce((a, b) => Math.max(a, b), began);
}

/** An untold tale is new, though one of its lines was also somebody else's. */
function lastPerformed(ctx: SpeechContext, storylet: Storylet): number {
	const { seen, earlier } = ctx.speech;
	const told = own(seen, storylet.id) ?? own(earlier?.heardAt ?? {}, storylet.id);
	return told === undefined && !storylet.pickOne ? NEVER : lastHeard(ctx, storylet);
}

function isUnderWay({ speech }: SpeechContext, id: string, request: Request): boolean {
	const tellings = [speech.floor, ...speech.paused, ...(request === 'performance' ? [] : speech.unfinished)];
	return (
		tellings.some((telling) => telling?.progress.storylet === id) ||
		speech.queue.some(({ storylet }) => storylet === id)
	);
}

export interface Offer {
	occasion: string;
	request: Request;
	fields?: Fields;
	/** Only the storylets of this speaker. */
	speaker?: string;
	/** Narrows the candidates further. */
	accept?(storylet: Storylet): boolean;
}

/** Every storylet of at least this priority that could be chosen now, best rank first. Draws nothing, so it changes nothing. */
export function* candidates(ctx: SpeechContext, offer: Offer, least?: Priority): Generator<Storylet> {
	const read = readerWith(ctx, offer.fields ?? {});
	const offered = ctx.library?.offeredOn(offer.occasion);
	// Every view asks what each person here has to say, and need not search what the others have.
	const searched = offer.speaker ? offered?.spokenBy(offer.speaker) : offered;
	for (const rank of searched?.matching(read, least) ?? []) {
		for (const storylet of rank) if (isOpen(ctx, storylet, offer)) yield storylet;
	}
}

export function anyCandidate(ctx: SpeechContext, offer: Offer): boolean {
	return !candidates(ctx, offer).next().done;
}

export function choose(ctx: SpeechContext, offer: Offer): Storylet | undefined {
	const offered = ctx.library?.offeredOn(offer.occasion);
	if (!offered?.storylets.length) return undefined;
	const last = offer.request === 'performance' ? lastPerformed : lastHeard;
	const heard = (storylet: Storylet): number | undefined =>
		isOpen(ctx, storylet, offer) ? last(ctx, storylet) : undefined;
	// Among tales and performances the longest untold always wins. So it does among what a daily visitor remembers.
	const since = offer.request === 'performance' ? 0 : visitsAgo(ctx, Infinity);
	const chosen = select(offered, readerWith(ctx, offer.fields ?? {}), heard, since, ctx.storyRandom);
	if (chosen) ctx.onChosen?.(chosen, offer);
	return chosen;
}

export function isAskedFor(storylet: Storylet, { speaker = storylet.speaker, accept }: Offer): boolean {
	return storylet.speaker === speaker && (accept?.(storylet) ?? true);
}

function isOpen(ctx: SpeechContext, storylet: Storylet, offer: Offer): boolean {
	return isAskedFor(storylet, offer) && !obstacleTo(ctx, storylet, offer);
}
