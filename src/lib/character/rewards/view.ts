import type { CharacterContext } from '../context';
import { freshness, levelFactor } from './rewards';
import type { RewardKind } from './state';
import { doneLately } from './system';

export interface RewardsView {
	/** Experience that is earned and has yet to sink in. */
	sinkingIn: number;
	/** What has been overdone, stalest first, with the share that it pays now. */
	stale: { kind: RewardKind; thing: string; share: number }[];
}

export function rewardsView(ctx: CharacterContext): RewardsView {
	const { staleUnder } = ctx.data.character.rewards;
	return {
		sinkingIn: ctx.character.rewards.owed * levelFactor(ctx),
		stale: doneLately(ctx)
			.map(([kind, thing]) => ({ kind, thing, share: freshness(ctx, kind, thing) }))
			.filter(({ share }) => share < staleUnder)
			.sort((a, b) => a.share - b.share)
	};
}
