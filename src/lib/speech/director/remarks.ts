import { conditionHolds } from '../../kernel/conditions';
import { own, setOwn } from '../../kernel/values';
import { PRIORITIES, type Storylet } from '../../story/storylet';
import type { SpeechContext } from '../context';
import { canBeVoiced, choose, disturbsSleep, isTooSoon } from './eligibility';
import { readerWith } from './fields';
import { inCutscene, isFloorFree } from './floor';
import { begin, giveWay } from './playback';
import type { Remark } from './state';

/** Chooses a storylet for an event, and puts it in the queue. */
export function offer(ctx: SpeechContext, event: Omit<Remark, 'storylet'>, without: string[] = []): void {
	if (isCoolingDown(ctx, event)) return;
	const storylet = choose(ctx, {
		occasion: event.occasion,
		fields: event.fields,
		request: 'remark',
		// What happened in an absence is old news, unless the plot depends on it.
		accept: ({ id, priority }) => !without.includes(id) && (!ctx.absent || priority === 'story')
	});
	if (!storylet) return;
	const waiting = [...ctx.speech.queue, { ...event, storylet: storylet.id }].sort(
		(a, b) => weight(ctx, b) - weight(ctx, a)
	);
	let passing = 0;
	ctx.speech.queue = waiting.filter(
		(remark) => isPlot(ctx, remark) || ++passing <= ctx.data.speech.queueLength
	);
}

/** Starts an urgent remark, over whatever else is being said. */
export function interrupt(ctx: SpeechContext): void {
	const { floor, queue } = ctx.speech;
	if (inCutscene(ctx) || floor?.forced || (floor?.priority === 'urgent' && !floor.choices)) return;
	const remark = queue.find((remark) => storyletOf(ctx, remark)?.priority === 'urgent');
	if (!remark || isFloorFree(ctx)) return;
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
		const storylet = storyletOf(ctx, remark);
		const stale = isStale(ctx, remark);
		drop(ctx, remark);
		if (!storylet || stale) continue;
		if (begin(ctx, storylet, { kind: 'remark', fields: remark.fields })) noteRemark(ctx, remark);
		else {
			// Its only fresh lines were ruled out inside the knot: the event deserves another storylet.
			tried.push(storylet.id);
			offer(ctx, remark, tried);
		}
	}
}

/** A plot remark is never dropped, so it waits until it can be heard. */
function isReady(ctx: SpeechContext, remark: Remark, least: Storylet['priority']): boolean {
	const storylet = storyletOf(ctx, remark);
	if (!storylet) return true;
	if (PRIORITIES.indexOf(storylet.priority) < PRIORITIES.indexOf(least)) return false;
	const toSleeper = ctx.fact('asleep') && remark.occasion !== 'slept';
	const company = storylet.when.filter(({ fact, op }) => op === 'is' && fact.startsWith('here.'));
	const audible = canBeVoiced(ctx, storylet) && !toSleeper && conditionHolds(company, ctx.lookUp);
	return storylet.priority !== 'story' || audible;
}

function isStale(ctx: SpeechContext, remark: Remark): boolean {
	const storylet = storyletOf(ctx, remark);
	if (!storylet || storylet.priority === 'story') return !storylet;
	return (
		ctx.clock.play - remark.at > ctx.data.speech.staleSeconds[storylet.priority] ||
		isTooSoon(ctx, storylet) ||
		disturbsSleep(ctx, storylet) ||
		isCoolingDown(ctx, remark) ||
		!canBeVoiced(ctx, storylet) ||
		!conditionHolds(storylet.when, readerWith(ctx, remark.fields))
	);
}

function noteRemark(ctx: SpeechContext, remark: Remark): void {
	const key = cooldownKey(ctx, remark);
	if (key) setOwn(ctx.speech.remarkedAt, key, ctx.clock.play);
	ctx.playTimers.restart('axe.idle', ctx.storyRandom.between(...ctx.data.speech.afterReactingSeconds));
}

function isCoolingDown(ctx: SpeechContext, event: Omit<Remark, 'storylet'>): boolean {
	const last = own(ctx.speech.remarkedAt, cooldownKey(ctx, event));
	return (
		last !== undefined &&
		ctx.clock.play - last < (own(ctx.data.speech.eventCooldowns, event.occasion)?.seconds ?? 0)
	);
}

function cooldownKey(ctx: SpeechContext, { occasion, fields }: Omit<Remark, 'storylet'>): string {
	const cooldown = own(ctx.data.speech.eventCooldowns, occasion);
	return cooldown ? `${occasion}.${fields[cooldown.per]}` : '';
}

/** Plot keeps the order of its events, after her welcome; other remarks go by how much they notice. */
function weight(ctx: SpeechContext, remark: Remark): number {
	const { priority = 'ambient', when = [] } = storyletOf(ctx, remark) ?? {};
	const among = priority === 'story' ? Number(remark.occasion === 'player.returned') : when.length;
	return PRIORITIES.indexOf(priority) * 1000 + among;
}

function isPlot(ctx: SpeechContext, remark: Remark): boolean {
	return storyletOf(ctx, remark)?.priority === 'story';
}

function storyletOf(ctx: SpeechContext, remark: Remark): Storylet | undefined {
	return ctx.library?.find(remark.storylet);
}

function drop({ speech }: SpeechContext, remark: Remark): void {
	speech.queue = speech.queue.filter((other) => other !== remark);
}
