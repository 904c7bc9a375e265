import { conditionHolds } from '../../kernel/conditions';
import { fill } from '../../kernel/values';
import { nameOfNode } from '../../world/map/nodes';
import type { Game } from '../game';
import { STOP, type Advice } from './advice';
import type { AdviceData } from './data';
import { WAYS } from './ways';

type Need = AdviceData['advice']['needs'][number];

/** A way that is refused for one of these is being taken, or can be in a moment. Its words stay, with nothing urged. */
const FOR_NOW = ['AlreadyAtIt', 'AlreadyResting', 'InsufficientStamina', 'HandsFull'];

/** How to meet the first need of that urgency which is felt and can be met. */
export function needAdvice(game: Game, urgency?: Need['urgency']): Advice | undefined {
	const { ctx } = game;
	if (game.fact('dead') || game.fact('asleep')) return undefined;
	for (const need of ctx.data.advice.needs) {
		const advice =
			need.urgency === urgency && conditionHolds(need.when ?? [], ctx.lookUp) && meet(game, need);
		if (advice) return advice;
	}
	return undefined;
}

function meet(game: Game, { id, urgency, ways }: Need): Advice | undefined {
	const { ctx } = game;
	for (const { by, when = [], text } of ways) {
		const way = conditionHolds(when, ctx.lookUp) && WAYS[by](ctx);
		if (!way) continue;
		const refusal = way.step && game.whyNot(way.step);
		if (refusal && !FOR_NOW.includes(refusal.reason)) continue;
		const { name = '', plural = '' } = ctx.data.items[way.item ?? ''] ?? {};
		const place = way.node === undefined ? '' : nameOfNode(ctx, way.node);
		return {
			text: fill(text, { item: name, items: plural, place }),
			need: id,
			alarming: urgency !== 'mild',
			step: refusal ? undefined : way.step,
			aside: ctx.world.job?.route || game.fact('doing') === 'build' ? STOP : undefined
		};
	}
	return undefined;
}
