import { lunarBurnRate } from '../being/burns';
import { healthCeiling } from '../being/health';
import { stat } from '../being/stats';
import { bleedRate } from '../being/wounds';
import type { CharacterContext } from '../context';
import { RATES, type Cause } from '../meters/rates';
import { METERS, type MeterName } from '../meters/state';
import { hindrance, meterOf, privations } from '../meters/upkeep';

export interface MeterView {
	name: MeterName;
	value: number;
	max: number;
	/** The change each second, whether or not the meter has room for it. */
	rate: number;
	causes: Cause[];
}

function healthCauses(ctx: CharacterContext): Cause[] {
	const { self } = ctx.character;
	const harms: [string, number][] = [
		...privations(ctx),
		['bleeding', bleedRate(ctx, self)],
		['moonlight', lunarBurnRate(ctx, self)]
	];
	for (const id in self.effects) {
		const { harm = 0, fire = 0, every = 1 } = ctx.data.effects[id]?.pulse ?? {};
		harms.push([`effects:${id}`, (harm + fire * stat(ctx, 'fire_damage')) / every]);
	}
	const causes: Cause[] = harms
		.filter(([, harm]) => harm > 0)
		.map(([source, harm]) => ({ source, adds: -harm }));
	if (self.health.value >= healthCeiling(self)) return causes;
	const source = hindrance(ctx);
	if (source) return [...causes, { source }];
	for (const [source, { amount, period }] of Object.entries(self.regeneration)) {
		causes.push({ source, adds: (amount * stat(ctx, 'healing')) / period });
	}
	return causes;
}

function motion(ctx: CharacterContext, name: MeterName): Pick<MeterView, 'rate' | 'causes'> {
	if (ctx.character.self.dead) return { rate: 0, causes: [] };
	const causes = name === 'health' ? healthCauses(ctx) : [];
	const rate =
		name === 'health' ? causes.reduce((total, { adds = 0 }) => total + adds, 0) : RATES[name](ctx, causes);
	return { rate, causes };
}

/** Each meter that the present form has, with its rate and what causes it. */
export function metersView(ctx: CharacterContext): MeterView[] {
	const { form } = ctx.character;
	return METERS.filter((name) =>
		name === 'wereness' ? form !== 'human' : name !== 'beaverness' || form === 'beaver'
	).map((name) => ({ name, ...meterOf(ctx, name), ...motion(ctx, name) }));
}
