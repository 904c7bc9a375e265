import { setStats } from '../being/stats';
import type { CharacterContext } from '../context';
import type { Meter } from '../meters/state';
import { MIGHTS } from './state';

export function followMightiness(ctx: CharacterContext, { value }: Meter, old: number): void {
	const { character } = ctx;
	const { states, delay, lookDelay } = ctx.data.character.mightiness;
	if (value > old) character.mightHeldUntil = ctx.clock.world + delay;
	const from = character.might;
	const to = MIGHTS.findLast((might) => value >= states[might].from) ?? 'wimpy';
	if (to === from) return;
	character.might = to;
	feelMight(ctx);
	ctx.emit({ type: 'might.changed', from, to });
	ctx.timers.restart('might.shows', lookDelay);
}

/** A beast has its own strength, and takes nothing from the woodcutter's. */
export function feelMight({ character, data }: CharacterContext): void {
	const { stats } = data.character.mightiness.states[character.might];
	setStats(character.self, 'might', character.form === 'human' ? stats : undefined);
}
