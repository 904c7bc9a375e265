import * as v from 'valibot';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { isFactor, setStats, stat, type Stat } from '../being/stats';
import type { CharacterContext } from '../context';
import { resizeMeter } from '../meters/meter';
import { ATTRIBUTES, type Attribute } from './state';

export function xpToLeave(level: number): number {
	return 6 * (level + 1) ** 2 + 51 * (level + 1);
}

/** Grants every level that the award pays for. */
export function awardXp(ctx: CharacterContext, amount: number): void {
	const { character } = ctx;
	const { maxLevel, pointsPerLevel } = ctx.data.character.sheet;
	if (!(amount > 0)) return;
	character.xp += amount * stat(ctx, 'xp');
	while (character.level < maxLevel && character.xp >= xpToLeave(character.level)) {
		character.xp -= xpToLeave(character.level++);
		character.unspentPoints += pointsPerLevel;
		ctx.emit({ type: 'level.gained', level: character.level });
	}
	if (character.level >= maxLevel) character.xp = 0;
	resizePools(ctx);
}

function resizePools({ character, data }: CharacterContext): void {
	const { level, attributes, self, gauges } = character;
	const { sheet, health, hunger } = data.character;
	const pool = (base: number, attribute: number): number =>
		Math.floor(
			base + (base * level ** 2) / 10_000 + (level * (attribute + attributes.constitution / 2)) / 127.5
		);
	resizeMeter(self.health, pool(health.base, attributes.strength));
	resizeMeter(gauges.hunger, hunger.max);
	resizeMeter(gauges.stamina, pool(sheet.stamina, attributes.dexterity));
	resizeMeter(gauges.mana, sheet.manaPerIntelligence * attributes.intelligence);
}

/** Only points spent count, so a new woodcutter lives at exactly the base rates. */
function feelAttributes({ character, data }: CharacterContext): void {
	const { attributes, perPoint } = data.character.sheet;
	for (const attribute of ATTRIBUTES) {
		const spent = character.attributes[attribute] - attributes[attribute];
		const gifts = Object.entries(perPoint[attribute] ?? {}).map(([name, each]) => [
			name,
			isFactor(name as Stat) ? each ** spent : each * spent
		]);
		setStats(character.self, attribute, spent > 0 ? Object.fromEntries(gifts) : undefined);
	}
}

const NAMES = ATTRIBUTES.map((attribute) => attribute.toUpperCase() as Uppercase<Attribute>);
const deltas = v.strictObject(v.entriesFromList(NAMES, v.optional(v.pipe(v.number(), v.integer()))));

function spending(given: v.InferOutput<typeof deltas>): { attribute: Attribute; points: number }[] {
	return ATTRIBUTES.map((attribute) => ({
		attribute,
		points: given[attribute.toUpperCase() as Uppercase<Attribute>] ?? 0
	}));
}

const total = (spent: { points: number }[]): number => spent.reduce((sum, { points }) => sum + points, 0);

const allocate_points = defineCommand({
	about:
		'Spend attribute points for good, as in `deltas: { STRENGTH: 2 }`. Raising a maximum refills nothing.',
	args: v.strictObject({ deltas }),
	rejections: ['NegativePoints', 'NoPointsGiven', 'InsufficientPoints', 'AttributeAtLimit'],
	destructive: true,
	check({ character, data }: CharacterContext, args) {
		const spent = spending(args.deltas);
		const limit = data.character.sheet.maxAttribute;
		if (spent.some(({ points }) => points < 0)) return reject('NegativePoints');
		if (total(spent) === 0) return reject('NoPointsGiven');
		if (total(spent) > character.unspentPoints)
			return reject('InsufficientPoints', { points: character.unspentPoints });
		const over = spent.find(({ attribute, points }) => character.attributes[attribute] + points > limit);
		return over && reject('AttributeAtLimit', { attribute: over.attribute, limit });
	},
	apply(ctx, args) {
		const { character } = ctx;
		const spent = spending(args.deltas);
		character.unspentPoints -= total(spent);
		ctx.emit({ type: 'points.spent', points: total(spent) });
		for (const { attribute, points } of spent) {
			const old = character.attributes[attribute];
			character.attributes[attribute] += points;
			for (const milestone of ctx.data.character.sheet.milestones) {
				if (old < milestone && old + points >= milestone)
					ctx.emit({ type: 'attribute.milestone', attribute, milestone });
			}
		}
		resizePools(ctx);
		feelAttributes(ctx);
	}
});

export const levelSystem: System<CharacterContext> = {
	loaded(ctx) {
		resizePools(ctx);
		feelAttributes(ctx);
	},
	describe: ({ character: { level, xp, unspentPoints, attributes } }) =>
		`level ${level}, xp ${Math.floor(xp)}/${xpToLeave(level)}, ${unspentPoints} points, attributes ${Object.values(attributes).join('/')}`
};

export const levelCommands = { allocate_points };

export const levelFacts = {
	level: {
		about: 'The woodcutter’s level, from 0.',
		kind: 'number',
		range: [0, 100],
		read: ({ character }) => character.level
	},
	xp: {
		about: 'Experience towards the next level.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character }) => character.xp
	},
	unspent_points: {
		about: 'Attribute points waiting to be spent.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character }) => character.unspentPoints
	},
	attribute: {
		about: 'The points in an attribute.',
		kind: 'number',
		range: [0, 255],
		key: ATTRIBUTES,
		read: ({ character }, name) => own(character.attributes, name.toLowerCase())
	}
} as const satisfies Facts<CharacterContext>;
