import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, each, names, numbersByName } from '../../kernel/schema';
import { msg } from '../../kernel/wording';
import type { CharacterData } from '../context';
import { savedMeter } from '../meters/state';
import { createBeing, PLAYER } from './beings';
import { STATS } from './stats';

export const BODY_TYPES = ['humanoid', 'quadruped', 'bird'] as const;
export type BodyType = (typeof BODY_TYPES)[number];

export const SEVERITIES = [msg('light'), msg('moderate'), msg('heavy'), msg('critical')] as const;
export type Severity = (typeof SEVERITIES)[number];

const wound = v.object({
	part: v.string(),
	severity: v.picklist(SEVERITIES),
	/** Seconds until it is one degree better. */
	easesIn: v.number()
});

export const savedBody = v.object({
	type: v.picklist(BODY_TYPES),
	/** The share of its health that each hurt part has lost, from 0 to 1. */
	harm: numbersByName,
	severed: names,
	wounds: v.array(wound)
});
export type Body = v.InferOutput<typeof savedBody>;

const being = v.object({
	id: v.string(),
	health: savedMeter,
	/** The share of maximum health that cannot be filled. */
	penalty: v.number(),
	dead: v.boolean(),
	fainted: v.boolean(),
	body: savedBody,
	/** Each source's share of each stat. */
	stats: each(STATS, v.optional(numbersByName)),
	/** When each status effect began. */
	effects: numbersByName,
	/** Health given each period, by source. */
	regeneration: byName(v.object({ amount: v.number(), period: v.number() })),
	/** While alight: since when, how much has burned in the second that began at `window`, and whether it blazes. */
	fire: v.nullable(
		v.object({ since: v.number(), window: v.number(), taken: v.number(), full: v.optional(v.boolean()) })
	),
	/** While moon-burned: since when, and the flags of each source. */
	lunarBurn: v.nullable(v.object({ since: v.number(), sources: numbersByName }))
});

/** Anything that can be hurt: the woodcutter or a creature. */
export type Being = v.InferOutput<typeof being>;

export const state = defineState(
	{
		self: being,
		/** The creatures in play, by id. */
		others: byName(being)
	},
	({ forms, character }: CharacterData) => ({
		self: createBeing(PLAYER, { body: forms.human.body, health: character.health.base }),
		others: {}
	})
);
