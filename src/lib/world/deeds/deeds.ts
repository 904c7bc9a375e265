import type { DEEDS } from '../../character/abilities/data';
import type { System } from '../../kernel/system';
import { kindle } from '../buildings/fire';
import type { WorldContext } from '../context';
import { attackers, creaturesHere, dismiss } from '../creatures/creatures';
import { giveItem } from '../items/give';
import { returnToSafety } from '../map/presence';
import { survey } from '../map/sight';
import { changeTrust, neighboursWithin } from '../neighbours/company';
import { regrowHere } from '../work/resources';

/** What abilities can ask of the valley. */
const deeds: Record<(typeof DEEDS)[number], (ctx: WorldContext, amount: number, item: string) => void> = {
	reveal: survey,
	regrow: regrowHere,
	kindle,
	homeward: returnToSafety,
	conjure: (ctx, amount, item) => giveItem(ctx, item, amount),
	scare(ctx) {
		for (const creature of new Set([...creaturesHere(ctx), ...attackers(ctx)])) dismiss(ctx, creature);
	},
	charm(ctx, amount) {
		for (const who of neighboursWithin(ctx, 0)) changeTrust(ctx, who, amount);
	}
};

export const deedSystem: System<WorldContext> = {
	on: { 'ability.worked': (ctx, { deed, amount, item }) => deeds[deed](ctx, amount, item) }
};
