import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { each } from '../../kernel/schema';
import { msg } from '../../kernel/wording';
import type { CharacterData } from '../context';

export const NEEDS = [msg('thirst'), msg('exhaustion'), msg('stress')] as const;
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

export type Need = (typeof NEEDS)[number];
export type Gauge = (typeof GAUGES)[number];
export type MeterName = (typeof METERS)[number];

export const savedMeter = v.object({ value: v.number(), max: v.number() });

/** A value from 0 up to a maximum. */
export type Meter = v.InferOutput<typeof savedMeter>;

const full = (max: number): Meter => ({ value: max, max });
const hundred = (value: number): Meter => ({ value, max: 100 });

export const state = defineState(
	{ gauges: each(GAUGES, savedMeter), starving: v.boolean() },
	({ character: { hunger, mightiness, sheet } }: CharacterData) => ({
		gauges: {
			hunger: full(hunger.max),
			stamina: full(sheet.stamina),
			mana: full(sheet.manaPerIntelligence * sheet.attributes.intelligence),
			thirst: hundred(0),
			exhaustion: hundred(0),
			stress: hundred(0),
			wereness: hundred(0),
			beaverness: hundred(100),
			mightiness: hundred(mightiness.start)
		},
		starving: false
	})
);
