import type { Stat } from '$lib/character/being/stats';
import type { InspectView } from '$lib/world/views/inspect';
import { own } from '../../../kernel/values';
import { capitalise, msg } from '../../../kernel/wording';
import { locale, t, tIn } from '../../../language';
import { METER_NAMES, RARITY_NAMES } from './names';

/** The figures whose values are ids. */
const WORDS: Record<string, Record<string, string>> = {
	rarity: RARITY_NAMES,
	temper: { shy: msg('shy'), wary: msg('wary'), fierce: msg('fierce'), roused: msg('roused') }
};

function statLabels(): Record<Stat, string> {
	return {
		work_speed: tIn('figure', 'Work speed'),
		chop_speed: tIn('figure', 'Chop speed'),
		craft_speed: tIn('figure', 'Craft speed'),
		build_speed: tIn('figure', 'Build speed'),
		damage: tIn('figure', 'Damage'),
		ranged_damage: tIn('figure', 'Ranged damage'),
		travel_speed: tIn('figure', 'Travel speed'),
		carry: tIn('figure', 'Carry'),
		yield: tIn('figure', 'Yield'),
		trade: tIn('figure', 'Trade'),
		trust: tIn('figure', 'Trust'),
		fire_damage: tIn('figure', 'Fire damage'),
		bleeding: tIn('figure', 'Bleeding'),
		healing: tIn('figure', 'Healing'),
		nourishment: tIn('figure', 'Nourishment'),
		xp: tIn('figure', 'Xp'),
		stamina_cost: tIn('figure', 'Stamina cost'),
		stamina_regen: tIn('figure', 'Stamina regen'),
		hunger_rate: tIn('figure', 'Hunger rate'),
		thirst_rate: tIn('figure', 'Thirst rate'),
		exhaustion_rate: tIn('figure', 'Exhaustion rate'),
		stress_rate: tIn('figure', 'Stress rate'),
		might_drain: tIn('figure', 'Might drain'),
		wereness_drain: tIn('figure', 'Wereness drain'),
		beaverness_drain: tIn('figure', 'Beaverness drain'),
		sight: tIn('figure', 'Sight'),
		perception: tIn('figure', 'Perception'),
		luck: tIn('figure', 'Luck'),
		accuracy: tIn('figure', 'Accuracy'),
		evasion: tIn('figure', 'Evasion'),
		stealth: tIn('figure', 'Stealth'),
		fists: tIn('figure', 'Fists'),
		hide: tIn('figure', 'Hide'),
		absorption: tIn('figure', 'Absorption'),
		reduction: tIn('figure', 'Reduction'),
		swim: tIn('figure', 'Swim'),
		health_floor: tIn('figure', 'Health floor'),
		invincible: tIn('figure', 'Invincible'),
		hit_cap: tIn('figure', 'Hit cap')
	};
}

function labels(): Record<string, string> {
	return {
		...statLabels(),
		weight: t('Weight in kg'),
		seconds: t('Seconds to walk in'),
		hunger: t('Stills hunger by'),
		fuel: t('Seconds of fire'),
		markup: t('Asks, for each unit of worth'),
		creatures: t('Lurking'),
		terrain: tIn('figure', 'Terrain'),
		likes: tIn('figure', 'Likes'),
		condition: tIn('figure', 'Condition'),
		temper: tIn('figure', 'Temper'),
		range: tIn('figure', 'Range'),
		rarity: tIn('figure', 'Rarity'),
		worth: tIn('figure', 'Worth'),
		use: tIn('figure', 'Use'),
		steps: tIn('figure', 'Steps')
	};
}

/** An inspection's figures as they are shown. One with no label is a meter, or a stock under its item's plural. */
export function figuresOf(details: InspectView['details']): { key: string; label: string; value: string }[] {
	const known = labels();
	return Object.entries(details).map(([key, value]) => ({
		key,
		label: own(known, key) ?? capitalise(t(own<string>(METER_NAMES, key) ?? key)),
		value:
			typeof value === 'number'
				? value.toLocaleString(locale(), { maximumFractionDigits: 2, useGrouping: false })
				: t(own(own(WORDS, key) ?? {}, String(value)) ?? String(value))
	}));
}
