import type { System } from '../../kernel/system';
import { isElsewhere, MAUD } from '../../speech/cast/cast';
import { canBeVoiced, choose } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import { takeUp, unfinishedOf } from '../../speech/director/resuming';
import type { Erasure } from '../../speech/notes/erasure';
import type { Storylet } from '../../story/storylet';
import { titleOf } from '../../story/titles';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';
import { canBeTold, isOnItsDay, mayFollow, ripeStages } from '../threads/due';
import { companion, placeOf } from '../threads/stages';
import { standingOf } from '../threads/standing';

const PLAIN_PICTURE = 'parcel';
const TIMER = 'presents.look';

/** One that was not opened is not lost: it is still among those that may turn up. */
function choosePresent(ctx: DailyContext): void {
	const { present } = ctx.daily;
	if (!present || !ctx.library || ctx.library.lacksIndex('present') || present.storylet) return;
	const begun = ctx.speech.unfinished.find(({ scenery }) => scenery?.present);
	const accept = ({ id }: Storylet): boolean => !placeOf(ctx, id);
	present.storylet =
		begun?.progress.storylet ??
		ripeStages(ctx).find((stage) => canBeTold(ctx, stage))?.next.storylet ??
		choose(ctx, { occasion: 'present', request: 'conversation', accept })?.id;
	if (!present.storylet) delete ctx.daily.present;
	lookLater(ctx);
}

function lookLater(ctx: DailyContext): void {
	ctx.playTimers.restart(TIMER, ctx.data.year.lookSeconds);
}

/** The main story never waits for a thread that is catching up. */
function isPlotWaiting(ctx: DailyContext): boolean {
	return !ctx.fact('visit_complete') && !ctx.daily.agenda.fulfilled && ctx.fact('next_step') !== 'free';
}

/** Later in a visit, a stage turns up if its thread is behind, or the player has brought what it needs. */
function offerAnother(ctx: DailyContext): void {
	const { present } = ctx.daily;
	const lying = present?.storylet;
	// The first day is the opening's.
	if (ctx.fact('days_visited') === 1 || (present && !lying)) return;
	if (lying && (placeOf(ctx, lying) || unfinishedOf(ctx, lying))) return;
	const held = ripeStages(ctx).filter((stage) => mayFollow(ctx, stage));
	if (held.length === 0) return;
	const stage = held.find((stage) => canBeTold(ctx, stage));
	const isAskedFor = stage && (isOnItsDay(ctx, stage) || stage.next.stage.needs);
	if (!stage || ctx.fact('lights_down') || ctx.fact('busy') || (!isAskedFor && isPlotWaiting(ctx)))
		return lookLater(ctx);
	ctx.daily.present = { node: ctx.world.node, storylet: stage.next.storylet };
}

/** A stage that suits Pip's time has been judged so already, though Maud be its speaker. */
function canBeOpened(ctx: DailyContext, storylet: Storylet): boolean {
	if (canBeVoiced(ctx, storylet)) return true;
	return storylet.speaker === MAUD && companion(ctx) !== MAUD && isNextStage(ctx, storylet.id);
}

function isNextStage(ctx: DailyContext, storylet: string): boolean {
	return standingOf(ctx, placeOf(ctx, storylet)?.id ?? '')?.next?.storylet === storylet;
}

export function presentHere(ctx: DailyContext): Storylet | undefined {
	const { node, storylet: id } = ctx.daily.present ?? {};
	const storylet = id && node === ctx.world.node ? ctx.library?.find(id) : undefined;
	return storylet && canBeOpened(ctx, storylet) ? storylet : undefined;
}

/** A stranger is not fetched, since their lines may be meant only for a player who has met them. */
function bringSpeakers(ctx: DailyContext, { speaker, voices }: Storylet): void {
	for (const who of new Set([speaker, ...voices]))
		if (isElsewhere(ctx, who) && ctx.fact(`met.${who}`)) ctx.stagehand.fetch(who);
}

export function presentView(ctx: DailyContext): { title: string; picture: string } | undefined {
	const storylet = presentHere(ctx);
	return storylet && { title: titleOf(storylet), picture: storylet.shows ?? PLAIN_PICTURE };
}

/** Whatever its priority, it is looked at with the house lights down. */
export function openPresent(ctx: DailyContext): void {
	const storylet = presentHere(ctx);
	if (!storylet) return;
	stopJob(ctx, 'choice');
	if (placeOf(ctx, storylet.id)) bringSpeakers(ctx, storylet);
	const earlier = unfinishedOf(ctx, storylet.id);
	if (earlier) return takeUp(ctx, earlier);
	giveWay(ctx);
	const scenery = { present: storylet.shows ?? PLAIN_PICTURE };
	if (!begin(ctx, storylet, { kind: 'conversation', priority: 'story', scenery })) delete ctx.daily.present;
}

export const presentSystem: System<DailyContext> = {
	storyArrived: choosePresent,
	timers: { [TIMER]: offerAnother },
	on: {
		'visit.started'(ctx) {
			ctx.daily.present = { node: ctx.world.node };
			choosePresent(ctx);
		},
		erased(ctx, { erasure }) {
			const { present } = ctx.daily;
			if ((erasure as Erasure).recalling.includes(present?.storylet ?? '')) delete present?.storylet;
			choosePresent(ctx);
		},
		'story.ended'(ctx, { storylet }) {
			if (storylet !== ctx.daily.present?.storylet || unfinishedOf(ctx, storylet)) return;
			delete ctx.daily.present;
			lookLater(ctx);
		}
	}
};
