import type { System } from '../../kernel/system';
import { canBeVoiced, choose } from '../../speech/director/eligibility';
import { begin, giveWay } from '../../speech/director/playback';
import { takeUp, unfinishedOf } from '../../speech/director/resuming';
import type { Erasure } from '../../speech/notes/erasure';
import type { Storylet } from '../../story/storylet';
import { titleOf } from '../../story/titles';
import { stopJob } from '../../world/work/jobs';
import type { DailyContext } from '../context';

const PLAIN_PICTURE = 'parcel';

/** One that was not opened is not lost: it is still among those that may turn up. */
function choosePresent(ctx: DailyContext): void {
	const { present } = ctx.daily;
	if (!present || !ctx.library || ctx.library.lacksIndex('present') || present.storylet) return;
	const begun = ctx.speech.unfinished.find(({ scenery }) => scenery?.present);
	present.storylet =
		begun?.progress.storylet ?? choose(ctx, { occasion: 'present', request: 'conversation' })?.id;
	if (!present.storylet) delete ctx.daily.present;
}

export function presentHere(ctx: DailyContext): Storylet | undefined {
	const { node, storylet: id } = ctx.daily.present ?? {};
	const storylet = id && node === ctx.world.node ? ctx.library?.find(id) : undefined;
	return storylet && canBeVoiced(ctx, storylet) ? storylet : undefined;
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
	const earlier = unfinishedOf(ctx, storylet.id);
	if (earlier) return takeUp(ctx, earlier);
	giveWay(ctx);
	const scenery = { present: storylet.shows ?? PLAIN_PICTURE };
	if (!begin(ctx, storylet, { kind: 'conversation', priority: 'story', scenery })) delete ctx.daily.present;
}

export const presentSystem: System<DailyContext> = {
	storyArrived: choosePresent,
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
			if (storylet === ctx.daily.present?.storylet && !unfinishedOf(ctx, storylet)) delete ctx.daily.present;
		}
	}
};
