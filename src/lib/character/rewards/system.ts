import { TICK } from '../../kernel/clock';
import { reject, type CommandName } from '../../kernel/commands';
import type { GameEvent } from '../../kernel/events';
import type { System } from '../../kernel/system';
import { isAsleep } from '../being/able';
import type { CharacterContext } from '../context';
import { earn, isPaused, repeatsOf, sinkIn } from './rewards';
import { REWARD_KINDS, type RewardKind } from './state';

/** These pay at once and have a price, so a pause refuses them sooner than waste them. */
const NOT_WHILE_PAUSED: CommandName[] = ['trade_offer', 'trade_respond', 'use_ability'];
/** A count of repeats under this makes no difference that anyone could see. */
const FORGOTTEN = 0.01;

function pass({ character: { rewards }, data }: CharacterContext, seconds: number): void {
	rewards.clock += seconds;
	rewards.taken = Math.max(0, rewards.taken - seconds * data.character.rewards.sinking.perSecond);
}

/** Tales, plays and talk belong to another layer, so their rewards are found by the event's name. */
function savour(ctx: CharacterContext, event: GameEvent): void {
	const { type, kind, completed, storylet, promise } = event as Partial<Record<string, string>>;
	const name = type === 'story.ended' && completed ? `${type}.${kind}` : type;
	const { kinds } = ctx.data.character.rewards;
	for (const reward of REWARD_KINDS) {
		if (kinds[reward].on === name && !ctx.character.self.dead) earn(ctx, reward, storylet ?? promise);
	}
}

/** The kind and the thing of everything that has been done lately. */
export function doneLately({ character }: CharacterContext): [RewardKind, string][] {
	return Object.keys(character.rewards.repeats).flatMap((key): [RewardKind, string][] => {
		const kind = REWARD_KINDS.find((kind) => key.startsWith(`${kind}.`));
		return kind ? [[kind, key.slice(kind.length + 1)]] : [];
	});
}

function forget(ctx: CharacterContext): void {
	for (const [kind, thing] of doneLately(ctx)) {
		if (repeatsOf(ctx, kind, thing) < FORGOTTEN) delete ctx.character.rewards.repeats[`${kind}.${thing}`];
	}
}

export const rewardSystem: System<CharacterContext> = {
	onAny: savour,
	on: { 'phase.changed': forget },
	guard: ({ clock }, command) =>
		clock.holds.includes('pause') && NOT_WHILE_PAUSED.includes(command) ? reject('Paused') : undefined,
	everySecond(ctx) {
		// A night passes in a moment on screen, so it is none of the player's time.
		if (isAsleep(ctx)) return;
		pass(ctx, 1);
		sinkIn(ctx);
	},
	whileHeld(ctx) {
		if (!isPaused(ctx)) pass(ctx, TICK);
	},
	absence: pass
};
