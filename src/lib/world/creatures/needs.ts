import { beingOf, statOf } from '../../character';
import { NEEDS, type Need } from '../../character/meters/state';
import type { WorldContext } from '../context';
import type { Creature } from './state';

const SPENT = 100;

/** A second of the woodcutter's own states, at this creature's rates. True once a need drives it away. */
export function followNeeds(ctx: WorldContext, creature: Creature): boolean {
	const being = beingOf(ctx, creature.id);
	if (!being) return false;
	const { awake, combat, afraid } = ctx.data.states;
	const states = [awake, creature.hostile ? combat : undefined, creature.provoked ? afraid : undefined];
	const needs = (creature.needs ??= {});
	for (const need of NEEDS) {
		const rate = states.reduce((sum, state) => sum + SPENT / (state?.secondsToFill[need] ?? Infinity), 0);
		needs[need] = (needs[need] ?? 0) + rate * statOf(being, `${need}_rate`);
	}
	return NEEDS.some((need) => levelOf(creature, need) >= SPENT - 1e-9);
}

export function levelOf({ needs }: Creature, need: Need): number {
	return needs?.[need] ?? 0;
}
