import type { Fact, Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { isFullMoon } from '../../kernel/time/valley-days';
import { LUNAR_FLAGS, setLunarBurn } from '../being/burns';
import { changeHealth, changePenalty, healthCeiling, regenerate } from '../being/health';
import type { CharacterContext } from '../context';
import { starvingOverride } from './belly';
import { setGauge } from './gauges';
import { describeMeter, percentOf } from './meter';
import { liftRate, RATES } from './rates';
import { GAUGES, METERS, NEEDS, type Meter, type MeterName } from './state';

export function meterOf({ character }: CharacterContext, name: MeterName): Meter {
	return name === 'health' ? character.self.health : character.gauges[name];
}

/** The health that each unmet need costs a second, by its cause. */
export function privations(ctx: CharacterContext): [cause: string, harm: number][] {
	const { character, data } = ctx;
	const { thirst, exhaustion } = character.gauges;
	const found: [string, number][] = [];
	if (character.starving && !starvingOverride(ctx)) found.push(['hunger', data.character.hunger.starving]);
	if (thirst.value >= thirst.max) found.push(['thirst', data.character.health.needDrain]);
	if (exhaustion.value >= exhaustion.max) found.push(['exhaustion', data.character.health.needDrain]);
	return found;
}

/** Why health is not coming back by itself, if it is not. */
export function hindrance(ctx: CharacterContext): 'unfed' | 'wounds' | 'danger' | 'want' | undefined {
	const { gauges, self, form } = ctx.character;
	if (
		percentOf(form === 'beaver' ? gauges.beaverness : gauges.hunger) <= ctx.data.character.hunger.fedPercent
	)
		return 'unfed';
	if (self.body.wounds.length > 0) return 'wounds';
	if (self.fire || self.lunarBurn || ctx.fact('in_danger')) return 'danger';
	return privations(ctx).length > 0 ? 'want' : undefined;
}

function standInMoonlight(ctx: CharacterContext): void {
	const exposed =
		isFullMoon(ctx.data.time, ctx.clock.world) && ctx.fact('cursed_here') && !ctx.fact('sheltered');
	setLunarBurn(ctx, ctx.character.self, 'place', exposed ? LUNAR_FLAGS.moonlight : 0);
}

function live(ctx: CharacterContext): void {
	const { self, gauges } = ctx.character;
	// Health goes first, so the second in which a gauge runs out brings the warning and no harm.
	for (const [cause, harm] of privations(ctx))
		changeHealth(ctx, self, -harm, cause, { gradual: true, inward: true });
	if (self.dead) return;
	standInMoonlight(ctx);
	if (self.penalty > 0) changePenalty(ctx, self, -liftRate(ctx));
	if (self.health.value < healthCeiling(self) && !hindrance(ctx)) regenerate(ctx, self);
	for (const gauge of GAUGES) {
		const rate = RATES[gauge](ctx);
		if (rate !== 0) setGauge(ctx, gauge, gauges[gauge].value + rate);
	}
}

const ABOUT: Record<MeterName, string> = {
	health: 'Health; 0 is death',
	hunger: 'How full the belly is; 0 is starving',
	stamina: 'Breath for work',
	mana: 'What the stranger abilities cost',
	thirst: 'Thirst, which rises; 100 drains health',
	exhaustion: 'Exhaustion, which rises; 100 drains health',
	stress: 'Stress, which rises; 100 brings on the change',
	wereness: 'How much of the beast is left; 0 in a human',
	beaverness: 'The beaver’s belly, filled by gnawing',
	mightiness: 'Mightiness: under 25 is wimpy, 75 is mighty'
};

function meterFacts(name: MeterName): [string, NumberFact][] {
	const bounded = name === 'wereness' || name === 'beaverness' || NEEDS.some((need) => need === name);
	return [
		[
			name,
			{
				about: `${ABOUT[name]}.`,
				kind: 'number',
				range: [0, bounded ? 100 : Infinity],
				read: (ctx) => meterOf(ctx, name).value
			}
		],
		[
			`${name}_pct`,
			{
				about: `The same ${name}, from 0 to 100.`,
				kind: 'number',
				range: [0, 100],
				read: (ctx) => percentOf(meterOf(ctx, name))
			}
		]
	];
}

type NumberFact = Omit<Fact<CharacterContext>, 'key' | 'read'> & { read(ctx: CharacterContext): number };

const allMeterFacts = Object.fromEntries(METERS.flatMap(meterFacts)) as Record<
	MeterName | `${MeterName}_pct`,
	NumberFact
>;

export const upkeepSystem: System<CharacterContext> = {
	everySecond(ctx) {
		if (!ctx.character.self.dead) live(ctx);
	},
	describe: (ctx) =>
		(['hunger', 'stamina', 'mana', ...NEEDS] as const)
			.map(
				(gauge) =>
					`${gauge} ${describeMeter(ctx.character.gauges[gauge])} (${RATES[gauge](ctx).toFixed(3)}/s)`
			)
			.join(', ')
};

export const upkeepFacts = {
	...allMeterFacts,
	starving: {
		about: 'An empty belly is draining health.',
		kind: 'boolean',
		read: ({ character }) => character.starving
	},
	gentle: {
		about: 'The gentle setting is on: hunger cannot kill.',
		kind: 'boolean',
		read: ({ options }) => options.gentle
	}
} as const satisfies Facts<CharacterContext>;
