import type { System } from '../../kernel/system';
import { callSpeakers, MAUD } from '../../speech/cast/cast';
import { canBeVoiced, candidates, choose, type Offer } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import { takeUp, unfinishedOf } from '../../speech/director/resuming';
import type { Erasure } from '../../speech/notes/erasure';
import type { Storylet } from '../../story/storylet';
import { titleOf } from '../../story/titles';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';
import { meanwhile } from '../productions/tell';
import { canBeTold, hasRoomToday, isOnItsDay, ripeStages } from '../threads/due';
import type { Scheduled } from '../threads/schedule';
import { companion, hasTeller, placeOf } from '../threads/stages';

const PLAIN_PICTURE = 'parcel';
const TIMER = 'presents.look';

/** One that Maud left half told is let go with her, or it would hold the place for good. */
function brokenOff(ctx: DailyContext): string | undefined {
	return ctx.speech.unfinished.find(({ scenery, progress }) => {
		const storylet = scenery?.present ? ctx.library?.find(progress.storylet) : undefined;
		return storylet && hasTeller(ctx, storylet);
	})?.progress.storylet;
}

function isBackstage({ on }: Storylet): boolean {
	return on.includes('production');
}

/** Anything that is new comes before the company's news, and that before a repeat. */
function everydayPresent(ctx: DailyContext, offer: Offer): Storylet | undefined {
	const usual = choose(ctx, offer);
	const isNew = usual && usual.priority !== 'ambient' && !ctx.fact(`seen.${usual.id}`);
	return isNew ? usual : (meanwhile(ctx) ?? usual);
}

/** One that was not opened is not lost: it is still among those that may turn up. */
function choosePresent(ctx: DailyContext): void {
	const { present } = ctx.daily;
	if (!present || present.storylet || !ctx.library || ctx.library.lacksIndex('present')) return;
	if (ctx.fact('memory.ending') && ctx.library.lacksIndex('production')) return;
	const ordinary: Offer = {
		occasion: 'present',
		request: 'conversation',
		accept: ({ id }) => !placeOf(ctx, id)
	};
	const [urgent] = candidates(ctx, ordinary, 'urgent');
	present.storylet =
		brokenOff(ctx) ??
		urgent?.id ??
		ripeStages(ctx).find((stage) => canBeTold(ctx, stage))?.next.storylet ??
		everydayPresent(ctx, ordinary)?.id;
	if (!present.storylet) delete ctx.daily.present;
	lookLater(ctx);
}

function lookLater(ctx: DailyContext): void {
	ctx.playTimers.restart(TIMER, ctx.data.year.lookSeconds);
}

/** The main story never waits for a second present. */
function isPlotWaiting(ctx: DailyContext): boolean {
	return !ctx.fact('visit_complete') && !ctx.daily.agenda.fulfilled && ctx.fact('next_step') !== 'free';
}

/** Later in the day another stage turns up, if one is ripe or the player has brought what it needs. */
function offerAnother(ctx: DailyContext): void {
	const { present } = ctx.daily;
	if (!ctx.library || (present && !present.storylet)) return;
	const lying = ctx.library.find(present?.storylet ?? '');
	const inHand = lying && [ctx.speech.floor?.progress.storylet, brokenOff(ctx)].includes(lying.id);
	if (lying && (inHand || lying.priority === 'urgent' || placeOf(ctx, lying.id))) return;
	const ripe = ripeStages(ctx).filter((stage) => hasRoomToday(ctx, stage));
	if (ripe.length === 0) return;
	const mayCome = (stage: Scheduled): boolean =>
		isOnItsDay(ctx, stage) || stage.next.stage.needs !== undefined || (!lying && !isPlotWaiting(ctx));
	const atLeisure = !ctx.fact('lights_down') && !ctx.fact('busy');
	const stage = atLeisure && ripe.find((stage) => canBeTold(ctx, stage) && mayCome(stage));
	if (stage) ctx.daily.present = { node: ctx.world.node, storylet: stage.next.storylet };
	else lookLater(ctx);
}

/** A stage with lines for her successor can be told after Maud has gone, though she is its speaker. */
function canBeOpened(ctx: DailyContext, storylet: Storylet): boolean {
	if (storylet.speaker !== MAUD || companion(ctx) === MAUD) return canBeVoiced(ctx, storylet);
	return canBeVoiced(ctx, storylet) || (placeOf(ctx, storylet.id) !== undefined && hasTeller(ctx, storylet));
}

export function presentHere(ctx: DailyContext): Storylet | undefined {
	const { node, storylet: id } = ctx.daily.present ?? {};
	const storylet = id && node === ctx.world.node ? ctx.library?.find(id) : undefined;
	return storylet && canBeOpened(ctx, storylet) ? storylet : undefined;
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
	if (isBackstage(storylet)) callSpeakers(ctx, storylet);
	// A stranger is not fetched, since their lines may be meant only for a player who has met them.
	else if (placeOf(ctx, storylet.id)) callSpeakers(ctx, storylet, (who) => ctx.fact(`met.${who}`));
	const earlier = unfinishedOf(ctx, storylet.id);
	if (earlier) return takeUp(ctx, earlier);
	giveWay(ctx);
	const scenery = { present: storylet.shows ?? PLAIN_PICTURE };
	if (!begin(ctx, storylet, { kind: 'conversation', priority: 'story', scenery })) delete ctx.daily.present;
}

/** A present of a few lines is too little for a day, so the company's news follows it. */
function clearAway(ctx: DailyContext, opened: string): void {
	delete ctx.daily.present;
	const storylet = ctx.library?.find(opened);
	if (!storylet || isBackstage(storylet) || storylet.lines.length > ctx.data.year.slightPresent) return;
	const news = isPlotWaiting(ctx) ? undefined : meanwhile(ctx);
	if (news) ctx.daily.present = { node: ctx.world.node, storylet: news.id };
}

export const presentSystem: System<DailyContext> = {
	storyArrived: choosePresent,
	timers: { [TIMER]: offerAnother },
	on: {
		'visit.started'(ctx) {
			ctx.daily.present = { node: ctx.world.node };
			choosePresent(ctx);
		},
		// News from the rehearsals is stale once the curtain has risen. It is kept for a revival.
		'story.started'(ctx, { kind }) {
			const lying = ctx.library?.find(ctx.daily.present?.storylet ?? '');
			const opens = kind === 'scene' && ctx.lookUp('first_night');
			if (opens && lying && isBackstage(lying) && !unfinishedOf(ctx, lying.id)) delete ctx.daily.present;
		},
		erased(ctx, { erasure }) {
			const { present } = ctx.daily;
			if ((erasure as Erasure).recalling.includes(present?.storylet ?? '')) delete present?.storylet;
			choosePresent(ctx);
		},
		'story.ended'(ctx, { storylet }) {
			if (storylet === ctx.daily.present?.storylet && !unfinishedOf(ctx, storylet)) clearAway(ctx, storylet);
			// What was said may have let a thread go on.
			lookLater(ctx);
		}
	}
};
