import { conditionHolds } from '../../kernel/conditions';
import { PRIORITIES, type Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import { isCoolingDown, isFlickering, startCooldown } from './cooldowns';
import { badMoment, canBeVoiced, choose, keepsItsTurn, type Offer } from './eligibility';
import { readerWith } from './fields';
import { areLightsDown, isFloorFree } from './floor';
import { waitsOutHush } from './hush';
import { begin, giveWay } from './playback';
import type { Happening, Remark } from './state';
import {
	ignoresDanger,
	isBackdropUp,
	isOvertaken,
	lacksSpeaker,
	situationHolds,
	wouldBeWalkedOutOf
} from './truth';

/** Chooses a storylet for an event, and puts it in the queue. */
export function offer(ctx: SpeechContext, { absent, ...event }: Happening, without: string[] = []): void {
	if (isCoolingDown(ctx, event) || (without.length === 0 && isFlickering(ctx, event))) return;
	const asked: Offer = {
		occasion: event.occasion,
		fields: event.fields,
		request: 'remark',
		// What happened in an absence is old news, unless the plot depends on it.
		accept: ({ id, priority }) => !without.includes(id) && (!(absent ?? ctx.absent) || priority === 'story')
	};
	const winner = choose(ctx, asked);
	if (!winner) return;
	const chosen = [winner, ...plotOfOtherPacks(ctx, asked, winner)].map(({ id }) => ({
		...event,
		storylet: id
	}));
	const waiting = [...ctx.speech.queue, ...chosen].sort((a, b) => weight(ctx, b) - weight(ctx, a));
	let passing = 0;
	ctx.speech.queue = waiting.filter(
		(remark) => isKept(ctx, remark) || ++passing <= ctx.data.speech.queueLength
	);
}

/** Writers cannot rank their plot against each other's, so each pack's is heard after the winner. */
function plotOfOtherPacks(ctx: SpeechContext, asked: Offer, winner: Storylet): Storylet[] {
	const packOf = ({ id }: Storylet): string | undefined => ctx.library?.firstPackOf(id);
	const others = ctx.library?.packs.filter((pack) => pack !== packOf(winner)) ?? [];
	return others.flatMap((pack) => {
		const best = choose(ctx, {
			...asked,
			accept: (storylet) => packOf(storylet) === pack && asked.accept?.(storylet) !== false
		});
		return best?.priority === 'story' && best.once ? best : [];
	});
}

/** Starts an urgent remark, over whatever else is being said. */
export function interrupt(ctx: SpeechContext): void {
	const { floor, queue } = ctx.speech;
	if (areLightsDown(ctx)) {
		// The clock is held, so a warning loses nothing by waiting.
		for (const remark of queue)
			if (storyletOf(ctx, remark)?.priority === 'urgent') remark.at = ctx.clock.play;
		return;
	}
	if (floor?.forced || (floor?.priority === 'urgent' && !floor.choices)) return;
	const remark = queue.find((remark) => storyletOf(ctx, remark)?.priority === 'urgent');
	if (!remark || isFloorFree(ctx) || ctx.library?.lacksInk(remark.storylet)) return;
	if (isStale(ctx, remark)) return drop(ctx, remark);
	giveWay(ctx);
}

/** Starts the weightiest waiting remark of at least this priority that is still true. */
export function speakNext(ctx: SpeechContext, least: Storylet['priority']): void {
	const tried: string[] = [];
	for (
		let remark;
		isFloorFree(ctx) && (remark = ctx.speech.queue.find((remark) => isReady(ctx, remark, least)));
	) {
		if (ctx.library?.lacksInk(remark.storylet)) return;
		const storylet = storyletOf(ctx, remark);
		const stale = isStale(ctx, remark);
		drop(ctx, remark);
		if (!storylet || stale) continue;
		const { fields, backdrop } = remark;
		if (begin(ctx, storylet, { kind: 'remark', fields, ...(backdrop && { backdrop }) }))
			noteRemark(ctx, remark);
		else {
			// Its only fresh lines were ruled out inside the knot: the event deserves another storylet.
			tried.push(storylet.id);
			offer(ctx, remark, tried);
		}
	}
}

/** A plot remark is never dropped, so it waits until it is true and can be heard. */
function isReady(ctx: SpeechContext, remark: Remark, least: Storylet['priority']): boolean {
	const storylet = storyletOf(ctx, remark);
	if (!storylet) return true;
	// The day's greeting does not wait for yesterday's sentence to be finished.
	const priority = remark.occasion === 'visit.started' ? 'urgent' : storylet.priority;
	if (PRIORITIES.indexOf(priority) < PRIORITIES.indexOf(least)) return false;
	if (!isKept(ctx, remark) || isStale(ctx, remark)) return true;
	const toSleeper = ctx.fact('asleep') && remark.occasion !== 'slept';
	return (
		!toSleeper &&
		!waitsOutHush(ctx, remark.occasion) &&
		canBeVoiced(ctx, storylet) &&
		!ignoresDanger(ctx, storylet) &&
		isBackdropUp(ctx, remark) &&
		situationHolds(ctx, storylet, remark.fields) &&
		!wouldBeWalkedOutOf(ctx, storylet) &&
		!lacksSpeaker(ctx, storylet, remark.fields)
	);
}

function isStale(ctx: SpeechContext, remark: Remark): boolean {
	const storylet = storyletOf(ctx, remark);
	if (!storylet) return true;
	if (storylet.priority === 'story' || isKept(ctx, remark)) return isOvertaken(ctx, storylet);
	return (
		ctx.clock.play - remark.at > ctx.data.speech.staleSeconds[storylet.priority] ||
		badMoment(ctx, storylet, { request: 'remark', occasion: remark.occasion }) !== undefined ||
		isCoolingDown(ctx, remark) ||
		!canBeVoiced(ctx, storylet) ||
		!isBackdropUp(ctx, remark) ||
		!conditionHolds(storylet.when, readerWith(ctx, remark.fields)) ||
		wouldBeWalkedOutOf(ctx, storylet) ||
		lacksSpeaker(ctx, storylet, remark.fields)
	);
}

function noteRemark(ctx: SpeechContext, remark: Remark): void {
	startCooldown(ctx, remark);
	ctx.playTimers.restart('axe.idle', ctx.storyRandom.between(...ctx.data.speech.afterReactingSeconds));
}

/** Plot keeps the order of its events, after her welcome; other remarks go by how much they notice. */
function weight(ctx: SpeechContext, remark: Remark): number {
	const { priority = 'ambient', when = [] } = storyletOf(ctx, remark) ?? {};
	if (ctx.data.speech.neverDropped.includes(remark.occasion)) return PRIORITIES.indexOf('urgent') * 1000 - 1;
	const among = priority === 'story' ? Number(remark.occasion === 'player.returned') : when.length;
	return PRIORITIES.indexOf(priority) * 1000 + among;
}

function isKept(ctx: SpeechContext, remark: Remark): boolean {
	const storylet = storyletOf(ctx, remark);
	return storylet !== undefined && keepsItsTurn(ctx, storylet, remark.occasion);
}

function storyletOf(ctx: SpeechContext, remark: Remark): Storylet | undefined {
	return ctx.library?.find(remark.storylet);
}

function drop({ speech }: SpeechContext, remark: Remark): void {
	speech.queue = speech.queue.filter((other) => other !== remark);
}
