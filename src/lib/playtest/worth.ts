import { xpToLeave } from '../character/levels/levels';
import type { GameContext } from '../game/context';

/** All that a woodcutter has gained since the game began. */
export interface Gains {
	xp: number;
	/** Experience as it was awarded, before the level multiplied it. */
	awards: number;
	trust: number;
	regard: number;
	ranks: number;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

export function gainsOf({ character, world, speech, data }: GameContext): Gains {
	const earned = [...Array.from({ length: character.level }, (_, level) => xpToLeave(level)), character.xp];
	return {
		xp: sum(earned),
		awards: sum(earned.map((xp, level) => xp / (1 + level * data.character.rewards.perLevel))),
		trust: sum(Object.values(world.neighbours).map(({ trust }) => trust)),
		regard: speech.regard.points,
		ranks: 10 * sum(Object.values(character.skills).map(({ theoretical }) => theoretical))
	};
}

/** Every kind of gain as one number, weighed as in bots.yaml. */
export function worthOf(ctx: GameContext): number {
	const { awards, trust, regard, ranks } = gainsOf(ctx);
	const weights = ctx.data.bots.worth;
	return awards + trust * weights.trust + regard * weights.regard + ranks * weights.ranks;
}
