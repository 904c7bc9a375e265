import type { Context, KernelData } from '../kernel/context';
import type { Meter } from './meters/meter';
import type { CharacterData } from './schemas';
import type { StatTable } from './being/stats';
import type { Attribute, BodyType, Form, Gauge, Might, Severity } from './words';

interface Wound {
	part: string;
	severity: Severity;
	/** Seconds until it is one degree better. */
	easesIn: number;
}

export interface Body {
	type: BodyType;
	/** The share of its health that each hurt part has lost, from 0 to 1. */
	harm: Record<string, number>;
	severed: string[];
	wounds: Wound[];
}

/** Anything that can be hurt: the woodcutter or a creature. */
export interface Being {
	id: string;
	health: Meter;
	/** The share of maximum health that cannot be filled. */
	penalty: number;
	dead: boolean;
	fainted: boolean;
	body: Body;
	stats: StatTable;
	/** When each status effect began. */
	effects: Record<string, number>;
	/** Health given each period, by source. */
	regeneration: Record<string, { amount: number; period: number }>;
	/** While alight: since when, how much has burned in the second that began at `window`, and whether it blazes. */
	fire: { since: number; window: number; taken: number; full?: boolean } | null;
	/** While moon-burned: since when, and the flags of each source. */
	lunarBurn: { since: number; sources: Record<string, number> } | null;
}

export interface Skill {
	theoretical: number;
	/** As it stood at the last use; forgetting is worked out from then. */
	practical: number;
	usedAt: number;
	/** The charge at the last use. */
	charge: number;
	uses: number;
}

export interface Vocation {
	recommended: string[];
	/** The skill in each filled slot, by its index. */
	slots: Record<string, string>;
	/** The perk chosen at each fork that has opened, by `SKILL.RANK`; empty until it is chosen. */
	forks: Record<string, string>;
	class: string | null;
	/** The classes or evolutions on offer. */
	offer: string[];
}

export interface Character {
	self: Being;
	/** The creatures in play, by id. */
	others: Record<string, Being>;
	gauges: Record<Gauge, Meter>;
	starving: boolean;
	/** When each active state began. */
	states: Record<string, number>;
	form: Form;
	/** Put by while a beast's body is worn. */
	humanBody: Body | null;
	monsterMeals: number;
	/** The beast is content until this time. */
	indulgedUntil: number;
	might: Might;
	/** Follows `might` after a moment. */
	look: Might;
	mightHeldUntil: number;
	level: number;
	/** Collected towards the next level. */
	xp: number;
	unspentPoints: number;
	attributes: Record<Attribute, number>;
	skills: Record<string, Skill>;
	vocation: Vocation;
}

export interface CharacterContext extends Context {
	readonly data: KernelData & CharacterData;
	readonly character: Character;
}
