import { earn, whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import type { System } from '../../kernel/system';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { giveItem } from '../items/give';
import { placeIdAt } from '../map/nodes';
import { chartRumour } from '../map/rumours';
import { landing, startJob, whyNotAgain } from '../work/jobs';
import type { ErrandData } from './data';

const TIMER = 'errand.done';

/** The errand that is waiting to be done at a place, by whichever beast. */
export function errandAt(ctx: WorldContext, place: string): ErrandData | undefined {
	const errand = own(ctx.data.errands, place);
	if (!errand || ctx.fact(`count.errand.done.${place}`) > 0) return undefined;
	return !errand.secret || conditionHolds(errand.heard, ctx.lookUp) ? errand : undefined;
}

function whyNotRun(ctx: WorldContext, place: string): Rejection | undefined {
	const errand = errandAt(ctx, place);
	const unable = whyUnable(ctx, 'act');
	if (unable || !errand) return unable ?? reject('NoErrandHere');
	if (ctx.character.form === errand.form) return undefined;
	return reject('WrongShape', { beast: ctx.data.forms[errand.form].name });
}

function finish(ctx: WorldContext, place: string): void {
	const { form, gives, xp } = entry(ctx.data.errands, place);
	ctx.emit({ type: 'errand.done', place, form });
	for (const [item, count] of Object.entries(gives)) giveItem(ctx, item, count);
	earn(ctx, 'feat', place, xp);
}

export const run_errand = defineCommand({
	about: 'Do what only one of the beasts can do here. Each errand is done once.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NoErrandHere', 'WrongShape', 'AlreadyAtIt'],
	check(ctx: WorldContext) {
		const place = placeIdAt(ctx, ctx.world.node);
		return whyNotRun(ctx, place) ?? whyNotAgain(ctx, TIMER, place);
	},
	apply(ctx) {
		const target = placeIdAt(ctx, ctx.world.node);
		const { action, seconds } = entry(ctx.data.errands, target);
		startJob(ctx, { action, timer: TIMER, target, seconds });
	}
});

export const errandSystem: System<WorldContext> = {
	timers: { [TIMER]: landing(whyNotRun, finish) },
	on: {
		'story.ended'(ctx) {
			for (const [place, { heard }] of Object.entries(ctx.data.errands)) chartRumour(ctx, heard, place);
		}
	}
};
