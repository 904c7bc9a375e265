export const BEASTS = ['beaver', 'moose', 'goose'] as const;
export const FORMS = ['human', ...BEASTS] as const;
export const FORM_CAUSES = ['meal', 'idol', 'moon', 'stress', 'spent', 'death', 'absence'] as const;
export const PASSIONS = ['gnaw', 'fight', 'travel'] as const;
export const MIGHTS = ['wimpy', 'normal', 'mighty'] as const;
export const NEEDS = ['thirst', 'exhaustion', 'stress'] as const;
export const GAUGES = [
	'hunger',
	'stamina',
	'mana',
	...NEEDS,
	'wereness',
	'beaverness',
	'mightiness'
] as const;
export const METERS = ['health', ...GAUGES] as const;
export const ATTRIBUTES = [
	'strength',
	'dexterity',
	'constitution',
	'perception',
	'intelligence',
	'luck'
] as const;
export const BODY_TYPES = ['humanoid', 'quadruped', 'bird'] as const;
export const DAMAGE_TYPES = ['slashing', 'piercing', 'bludgeoning', 'fire', 'cold', 'electric'] as const;
export const SEVERITIES = ['light', 'moderate', 'heavy', 'critical'] as const;
export const WAKINGS = ['rested', 'dawn', 'danger', 'need', 'choice', 'change'] as const;
/** What an ability can ask of the valley. */
export const DEEDS = ['reveal', 'scare', 'regrow', 'conjure', 'kindle', 'charm', 'homeward'] as const;

export type Beast = (typeof BEASTS)[number];
export type Form = (typeof FORMS)[number];
export type FormCause = (typeof FORM_CAUSES)[number];
export type Passion = (typeof PASSIONS)[number];
export type Might = (typeof MIGHTS)[number];
export type Need = (typeof NEEDS)[number];
export type Gauge = (typeof GAUGES)[number];
export type MeterName = (typeof METERS)[number];
export type Attribute = (typeof ATTRIBUTES)[number];
export type BodyType = (typeof BODY_TYPES)[number];
export type DamageType = (typeof DAMAGE_TYPES)[number];
export type Severity = (typeof SEVERITIES)[number];
export type Waking = (typeof WAKINGS)[number];
