import { isFactor, type Stat, type StatBlock } from '$lib/character/stats';
import type { Cause } from '$lib/character/survival/rates';
import type { Attribute } from '$lib/character/words';
import type { GameData } from '$lib/game/context';

export function capitalise(word: string): string {
	return word.charAt(0).toUpperCase() + word.slice(1);
}

export function signed(value: number): string {
	return `${value < 0 ? '−' : '+'}${Number(Math.abs(value).toFixed(1))}`;
}

export const ATTRIBUTE_USES: Record<Attribute, string> = {
	strength: 'Carry 5 kg a point; more health as you level',
	dexterity: 'Aim and dodging; more stamina as you level',
	constitution: 'Slower needs; more health and stamina as you level',
	perception: 'Notice more, and much more at 5 and 15',
	intelligence: '5 mana a point, for abilities',
	luck: 'Finer things from your own hands'
};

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

const SOURCES: Record<string, string> = {
	beast: 'Held while you are a beast',
	invincible: 'Held while nothing can touch you',
	effort: 'Held for a moment after effort',
	time: 'Time passing',
	belly: 'How well you have eaten',
	content: 'The beast is content',
	restless: 'The beast is restless',
	moon: 'Full moon',
	hunger: 'Starving',
	unfed: 'Too hungry to heal',
	wounds: 'No healing while you bleed',
	danger: 'No healing while in danger',
	want: 'No healing until that is seen to',
	form: 'Your shape',
	might: 'Your might'
};

/** A source is a word, or `table:id` for something named in the data. */
export function sourceName(data: GameData, source: string): string {
	const [table, id = ''] = source.split(':');
	if (
		table === 'states' ||
		table === 'effects' ||
		table === 'perks' ||
		table === 'skills' ||
		table === 'classes'
	) {
		return data[table][id]?.name ?? id;
	}
	return table === 'lost' ? 'A lost part' : (SOURCES[source] ?? capitalise(source));
}

export function describeCause(data: GameData, { source, adds, times }: Cause): string {
	const share = adds ? ` ${signed(adds * 60)}` : times === undefined ? '' : ` ×${Number(times.toFixed(2))}`;
	return sourceName(data, source) + share;
}
