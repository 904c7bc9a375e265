import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';

const TIMER = 'weather.turn';

function turnAfter(ctx: WorldContext, [least, most]: [number, number]): void {
	ctx.timers.restart(TIMER, ctx.random.between(least, most));
}

function turn(ctx: WorldContext): void {
	const { world } = ctx;
	const { lasts, gap } = ctx.data.valley.rain;
	// A shower that fell due in an absence has been and gone; otherwise every return would be a wet one.
	if (ctx.absent && !world.raining) return turnAfter(ctx, gap);
	world.raining = !world.raining;
	turnAfter(ctx, world.raining ? lasts : gap);
	ctx.emit({ type: world.raining ? 'rain.started' : 'rain.stopped' });
}

export const weatherSystem: System<WorldContext> = {
	started: (ctx) => turnAfter(ctx, ctx.data.valley.rain.firstAfter),
	timers: { [TIMER]: turn }
};

export const weatherFacts = {
	raining: { about: 'It is raining in the valley.', kind: 'boolean', read: ({ world }) => world.raining }
} as const satisfies Facts<WorldContext>;
