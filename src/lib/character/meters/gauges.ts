import type { CharacterContext } from '../context';
import { followMightiness } from '../might/might';
import { fellThrough, moveMeter, roseThrough } from './meter';
import type { Gauge, Meter, Need } from './state';

type Watcher = (ctx: CharacterContext, meter: Meter, old: number) => void;

const watchNeed =
	(need: Need): Watcher =>
	(ctx, meter, old) => {
		const { high, critical } = ctx.data.character.warnings.needs;
		if (roseThrough(meter, old, high)) ctx.emit({ type: 'need.high', need });
		if (roseThrough(meter, old, critical)) ctx.emit({ type: 'need.critical', need });
		if (roseThrough(meter, old, 100)) ctx.emit({ type: 'need.maxed', need });
		if (old >= high && meter.value < high) ctx.emit({ type: 'need.eased', need });
	};

/** What each gauge announces as it moves. */
const WATCHERS: Partial<Record<Gauge, Watcher>> = {
	hunger(ctx, meter, old) {
		const { peckish, hungry, low, famished } = ctx.data.character.warnings.hunger;
		if (fellThrough(meter, old, peckish)) ctx.emit({ type: 'hunger.falling', level: 'peckish' });
		if (fellThrough(meter, old, hungry)) ctx.emit({ type: 'hunger.falling', level: 'hungry' });
		if (fellThrough(meter, old, low)) ctx.emit({ type: 'hunger.low' });
		if (fellThrough(meter, old, famished)) ctx.emit({ type: 'hunger.falling', level: 'famished' });
		followStarving(ctx);
	},
	beaverness(ctx, meter, old) {
		if (ctx.character.form === 'beaver' && fellThrough(meter, old, ctx.data.character.warnings.beaverness))
			ctx.emit({ type: 'beaverness.low' });
		followStarving(ctx);
	},
	wereness(ctx, meter, old) {
		if (meter.value === 0) ctx.emit({ type: 'wereness.spent' });
		else if (fellThrough(meter, old, ctx.data.character.warnings.wereness))
			ctx.emit({ type: 'wereness.low' });
	},
	stamina(ctx, meter, old) {
		if (fellThrough(meter, old, ctx.data.character.warnings.stamina)) ctx.emit({ type: 'stamina.low' });
	},
	mightiness: followMightiness,
	thirst: watchNeed('thirst'),
	exhaustion: watchNeed('exhaustion'),
	stress: watchNeed('stress')
};

/** The one way that a gauge moves. What was won at the gym may stay, but `over` alone adds to it. */
export function setGauge(ctx: CharacterContext, gauge: Gauge, value: number, over = 0): void {
	const { gauges, form } = ctx.character;
	const meter = gauges[gauge];
	const ceiling = gauge === 'wereness' && form === 'human' ? 0 : Math.max(meter.max + over, meter.value);
	const old = moveMeter(meter, value, ceiling);
	if (meter.value !== old) WATCHERS[gauge]?.(ctx, meter, old);
}

export function changeGauge(ctx: CharacterContext, gauge: Gauge, amount: number, over = 0): void {
	setGauge(ctx, gauge, ctx.character.gauges[gauge].value + amount, over);
}

/** Starving starts and stops once, whichever meter causes it. Moose and goose live on wereness alone. */
export function followStarving(ctx: CharacterContext): void {
	const { character } = ctx;
	const { form, gauges, self } = character;
	const belly = form === 'human' ? gauges.hunger : form === 'beaver' ? gauges.beaverness : undefined;
	const starving = !self.dead && belly?.value === 0;
	if (starving === character.starving) return;
	character.starving = starving;
	ctx.emit({ type: starving ? 'starving.started' : 'starving.stopped' });
}
