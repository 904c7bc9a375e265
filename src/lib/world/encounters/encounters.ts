import { conditionHolds } from '../../kernel/conditions';
import type { Facts } from '../../kernel/facts';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { isAlive } from '../creatures/creatures';
import type { Creature } from '../creatures/state';
import { placeIdAt } from '../map/nodes';
import { ANSWERS, type Answer, type EncounterData } from './data';

// An encounter keeps no state of its own: its beat is whichever timer is running, and its outcome is remembered.

/** Keyed by the move that has been told. */
export const BLOW = 'encounter.blow';
export const TELL = 'encounter.tell';

export interface Bout {
	foe: Creature;
	rules: EncounterData;
}

export function boutOf(ctx: WorldContext): Bout | undefined {
	for (const foe of ctx.world.creatures) {
		const rules = own(ctx.data.encounters, foe.kind);
		if (rules && isAlive(ctx, foe)) return { foe, rules };
	}
	return undefined;
}

export function moveTold(ctx: WorldContext, { rules }: Bout): string | undefined {
	return Object.keys(rules.moves).find((move) => ctx.timers.remaining(BLOW, move) !== undefined);
}

export function isOpen({ character, data }: WorldContext, { foe }: Bout): boolean {
	return data.fighting.bout.openEffect in (character.others[foe.id]?.effects ?? {});
}

export function isSettled(ctx: WorldContext, kind: string): boolean {
	return ctx.fact(`count.encounter.soothed.${kind}`) + ctx.fact(`count.encounter.beaten.${kind}`) > 0;
}

/** The unsettled encounter whose lair this is, unless it is up already. */
export function lurkingHere(ctx: WorldContext): [kind: string, rules: EncounterData] | undefined {
	const place = placeIdAt(ctx, ctx.world.node);
	const found = Object.entries(ctx.data.encounters).find(([, { lair }]) => lair === place);
	return found && !isSettled(ctx, found[0]) && !boutOf(ctx) ? found : undefined;
}

export function isAbout(ctx: WorldContext, { about = [] }: EncounterData): boolean {
	return conditionHolds(about, ctx.lookUp);
}

export const encounterFacts = {
	in_encounter: {
		about: 'A creature has been roused in its lair, and is not yet settled or left.',
		kind: 'boolean',
		read: (ctx) => boutOf(ctx) !== undefined
	},
	blow_told: {
		about: 'What would beat the blow that a roused creature is about to strike.',
		kind: [...ANSWERS, 'none'],
		read(ctx): Answer | 'none' {
			const bout = boutOf(ctx);
			const move = bout && moveTold(ctx, bout);
			return move ? entry(bout.rules.moves, move).answer : 'none';
		}
	},
	foe_open: {
		about: 'The roused creature can be struck in full, or talked to.',
		kind: 'boolean',
		read(ctx) {
			const bout = boutOf(ctx);
			return bout !== undefined && isOpen(ctx, bout);
		}
	},
	settled: {
		about: 'That creature of encounters.yaml has been talked down or struck down.',
		kind: 'boolean',
		key: 'creatures',
		read: (ctx, kind): boolean => isSettled(ctx, kind)
	}
} as const satisfies Facts<WorldContext>;
