import * as v from 'valibot';
import {
	earn,
	gainMight,
	indulgeForm,
	ingest,
	practise,
	spendStamina,
	stat,
	whyUnable
} from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { choppingAxe } from '../items/axe';
import { stow } from '../items/pack';
import { wear } from '../items/worn';
import { CANNOT_BEGIN, labourSeconds, landing, startJob, whyNotBegin } from './jobs';
import { forgetRegrown, resourceLeft, stocksAt, takeResource } from './resources';
import type { WorkAction } from './state';

const TIMER = 'harvest.done';

/** What a woodcutter chops, a beaver gnaws. */
export function actionFor(ctx: WorldContext, item: string): WorkAction {
	const { action } = entry(ctx.data.resources, item);
	return action === 'chop' && ctx.character.form === 'beaver' ? 'gnaw' : action;
}

function whyNotHarvest(ctx: WorldContext, item: string): Rejection | undefined {
	const { node } = ctx.world;
	const unable = whyUnable(ctx, 'work');
	if (unable) return unable;
	if (own(stocksAt(ctx, node), item) === undefined) return reject('ResourceNotAvailableHere');
	const action = actionFor(ctx, item);
	const handless = action === 'gnaw' ? undefined : whyUnable(ctx, 'hands');
	if (handless) return handless;
	if (action === 'chop' && !choppingAxe(ctx)) return reject('NeedsAxe');
	return resourceLeft(ctx, node, item) > 0 ? undefined : reject('ResourceDepleted');
}

const harvest = defineCommand({
	about:
		'Do one job of gathering here: fell a tree, pick berries, dig clay. A packed axe is drawn for chopping.',
	args: v.strictObject({ itemId: v.string() }),
	rejections: [
		...CANNOT_HANDLE,
		'GooseCannot',
		'ResourceNotAvailableHere',
		'ResourceDepleted',
		'NeedsAxe',
		...CANNOT_BEGIN
	],
	check: (ctx: WorldContext, { itemId }) =>
		whyNotHarvest(ctx, itemId) ?? whyNotBegin(ctx, TIMER, itemId, entry(ctx.data.resources, itemId).stamina),
	apply(ctx, { itemId: item }) {
		const resource = entry(ctx.data.resources, item);
		const action = actionFor(ctx, item);
		const axe = action === 'chop' ? choppingAxe(ctx) : undefined;
		if (axe && !Object.values(ctx.world.worn).includes(axe.id)) wear(ctx, axe, 'MAIN_HAND');
		const seconds = labourSeconds(
			ctx,
			action,
			resource.seconds,
			resource.action === 'chop' ? stat(ctx, 'chop_speed') : 1
		);
		spendStamina(ctx, resource.stamina);
		startJob(ctx, { action, timer: TIMER, target: item, seconds });
		if (action === 'gnaw') indulgeForm(ctx, 'gnaw', seconds);
		ctx.emit({ type: 'work.started', action, item });
	}
});

function gather(ctx: WorldContext, item: string): void {
	const { yields, plentiful, skill, might } = entry(ctx.data.resources, item);
	const action = actionFor(ctx, item);
	const crop = yields + Number(plentiful.includes(ctx.fact('real.season')));
	// A fraction of a unit is the chance of one more.
	const amount = Math.max(1, Math.floor(crop * stat(ctx, 'yield') + ctx.random.next()));
	takeResource(ctx, item);
	ctx.emit({ type: 'work.finished', action, item, amount });
	stow(ctx, item, amount);
	if (resourceLeft(ctx, ctx.world.node, item) === 0) ctx.emit({ type: 'resource.exhausted', item });
	if (action === 'gnaw') ingest(ctx, ctx.data.valley.gnaw.gives);
	if (might > 0) gainMight(ctx, might);
	practise(ctx, skill);
	earn(ctx, 'work', item);
}

export const harvestSystem: System<WorldContext> = {
	timers: { [TIMER]: landing(whyNotHarvest, gather) },
	on: { 'phase.changed': forgetRegrown }
};

export const harvestCommands = { harvest };

export const harvestFacts = {
	resource: {
		about: 'How many jobs of gathering that item are left here.',
		kind: 'number',
		range: [0, Infinity],
		key: 'items',
		read: (ctx, item) => resourceLeft(ctx, ctx.world.node, item)
	}
} as const satisfies Facts<WorldContext>;
