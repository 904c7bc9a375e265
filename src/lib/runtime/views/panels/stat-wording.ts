import { isFactor, type Stat, type StatBlock } from '$lib/character/being/stats';
import { capitalise, msg } from '$lib/kernel/wording';
import { locale, t, verbatim } from '$lib/language';

/** A number as the player's language writes it. */
export function figure(value: number, decimals: number): string {
	return Number(value.toFixed(decimals)).toLocaleString(locale(), { useGrouping: false });
}

export function signed(value: number): string {
	return `${value < 0 ? '−' : '+'}${figure(Math.abs(value), 1)}`;
}

/** The other stats have sentences of their own in `describeStat`. */
const STAT_NAMES: Record<Exclude<Stat, 'fists' | 'hide' | 'absorption' | 'reduction' | 'hit_cap'>, string> = {
	work_speed: msg('work speed'),
	chop_speed: msg('felling speed'),
	craft_speed: msg('crafting speed'),
	build_speed: msg('building speed'),
	damage: msg('damage'),
	ranged_damage: msg('damage at range'),
	travel_speed: msg('travel speed'),
	carry: msg('load carried'),
	yield: msg('harvests'),
	trade: msg('worth in trade'),
	trust: msg('trust gained'),
	fire_damage: msg('harm from fire'),
	bleeding: msg('bleeding'),
	healing: msg('healing'),
	nourishment: msg('good from food'),
	xp: msg('experience'),
	stamina_cost: msg('stamina spent'),
	stamina_regen: msg('stamina regained'),
	hunger_rate: msg('appetite'),
	thirst_rate: msg('thirst'),
	exhaustion_rate: msg('tiring'),
	stress_rate: msg('stress'),
	might_drain: msg('loss of might'),
	wereness_drain: msg('loss of wereness'),
	beaverness_drain: msg('loss of beaverness'),
	sight: msg('sight'),
	perception: msg('perception'),
	luck: msg('luck'),
	accuracy: msg('aim'),
	evasion: msg('dodging'),
	stealth: msg('stealth'),
	swim: msg('crosses water'),
	health_floor: msg('cannot die'),
	invincible: msg('cannot be harmed')
};

export function describeStat(name: Stat, value: number): string {
	const percent = Math.round(value * 100);
	if (name === 'hit_cap') return t('no blow does more than {amount}', { amount: value });
	if (name === 'reduction') return t('{amount} taken off each blow', { amount: value });
	if (name === 'fists') return t('{amount} unarmed damage', { amount: value });
	if (name === 'hide') return t('{percent}% of harm shrugged off', { percent });
	if (name === 'absorption') return t('{percent}% of harm absorbed', { percent });
	const stat = t(STAT_NAMES[name]);
	if (name === 'swim' || name === 'health_floor' || name === 'invincible') return stat;
	const change = signed(isFactor(name) ? Math.round((value - 1) * 100) : value);
	return t(isFactor(name) ? '{change}% {stat}' : '{change} {stat}', {
		change: verbatim(change),
		stat: verbatim(stat)
	});
}

/** Written from the numbers themselves, so a perk's text cannot drift from its effect. */
export function describeStats(stats: StatBlock = {}): string {
	return capitalise(
		Object.entries(stats)
			.map(([name, value]) => describeStat(name as Stat, value))
			.join(', ')
	);
}
