import { isFactor, type Stat, type StatBlock } from '$lib/character/being/stats';
import { capitalise } from '$lib/kernel/wording';

export function signed(value: number): string {
	return `${value < 0 ? '−' : '+'}${Number(Math.abs(value).toFixed(1))}`;
}

const STAT_NAMES: Record<Stat, string> = {
	work_speed: 'work speed',
	chop_speed: 'felling speed',
	craft_speed: 'crafting speed',
	build_speed: 'building speed',
	damage: 'damage',
	ranged_damage: 'damage at range',
	travel_speed: 'travel speed',
	carry: 'load carried',
	yield: 'harvests',
	trade: 'worth in trade',
	trust: 'trust gained',
	fire_damage: 'harm from fire',
	bleeding: 'bleeding',
	healing: 'healing',
	nourishment: 'good from food',
	xp: 'experience',
	stamina_cost: 'stamina spent',
	stamina_regen: 'stamina regained',
	hunger_rate: 'appetite',
	thirst_rate: 'thirst',
	exhaustion_rate: 'tiring',
	stress_rate: 'stress',
	might_drain: 'loss of might',
	wereness_drain: 'loss of wereness',
	beaverness_drain: 'loss of beaverness',
	sight: 'sight',
	perception: 'perception',
	luck: 'luck',
	accuracy: 'aim',
	evasion: 'dodging',
	stealth: 'stealth',
	fists: 'unarmed damage',
	hide: 'harm shrugged off',
	absorption: 'harm absorbed',
	reduction: 'taken off each blow',
	swim: 'crosses water',
	health_floor: 'cannot die',
	invincible: 'cannot be harmed',
	hit_cap: 'no blow does more than'
};

export function describeStat(name: Stat, value: number): string {
	const label = STAT_NAMES[name];
	if (name === 'swim' || name === 'health_floor' || name === 'invincible') return label;
	if (name === 'hit_cap') return `${label} ${value}`;
	if (name === 'reduction' || name === 'fists') return `${value} ${label}`;
	if (name === 'hide' || name === 'absorption') return `${Math.round(value * 100)}% of ${label}`;
	return isFactor(name) ? `${signed(Math.round((value - 1) * 100))}% ${label}` : `${signed(value)} ${label}`;
}

/** Written from the numbers themselves, so a perk's text cannot drift from its effect. */
export function describeStats(stats: StatBlock = {}): string {
	return capitalise(
		Object.entries(stats)
			.map(([name, value]) => describeStat(name as Stat, value))
			.join(', ')
	);
}
