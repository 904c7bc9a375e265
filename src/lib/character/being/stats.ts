import { product, setModifier, sum } from '../../kernel/modifiers';
import type { CharacterContext } from '../context';
import type { Being } from './state';

/** Stats that start at 1 and are multiplied by each source. */
const FACTORS = [
	'work_speed',
	'chop_speed',
	'craft_speed',
	'build_speed',
	'damage',
	'ranged_damage',
	'travel_speed',
	'carry',
	'yield',
	'trade',
	'trust',
	'fire_damage',
	'bleeding',
	'healing',
	'nourishment',
	'xp',
	'stamina_cost',
	'stamina_regen',
	'hunger_rate',
	'thirst_rate',
	'exhaustion_rate',
	'stress_rate',
	'might_drain',
	'wereness_drain',
	'beaverness_drain'
] as const;

/** Stats that start at 0 and are added to by each source. `hide` is a being's own absorption. */
const SUMS = [
	'sight',
	'perception',
	'luck',
	'accuracy',
	'evasion',
	'stealth',
	'swim',
	'fists',
	'hide',
	'absorption',
	'reduction',
	'health_floor',
	'invincible'
] as const;

/** `hit_cap` is the least that any source gives. */
export const STATS = [...FACTORS, ...SUMS, 'hit_cap'] as const;

export type Stat = (typeof STATS)[number];
export type StatBlock = Partial<Record<Stat, number>>;

const factors: ReadonlySet<Stat> = new Set(FACTORS);

export function isFactor(name: Stat): boolean {
	return factors.has(name);
}

/** Replaces all that one source gives; undefined removes the source. */
export function setStats({ stats }: Being, source: string, block: StatBlock | undefined): void {
	for (const name of Object.keys({ ...stats, ...block }) as Stat[]) {
		const modifiers = (stats[name] ??= {});
		setModifier(modifiers, source, block?.[name]);
		if (Object.keys(modifiers).length === 0) delete stats[name];
	}
}

export function statOf({ stats }: Being, name: Stat): number {
	const modifiers = stats[name];
	if (name === 'hit_cap') return Math.min(...Object.values(modifiers ?? {}));
	if (isFactor(name)) return modifiers ? product(modifiers) : 1;
	return modifiers ? sum(modifiers) : 0;
}

export function stat(ctx: CharacterContext, name: Stat): number {
	return statOf(ctx.character.self, name);
}
