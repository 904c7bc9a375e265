import * as v from 'valibot';
import { earn, practise, whyUnable } from '../../character';
import { CANNOT_HANDLE } from '../../character/being/able';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { entry } from '../../kernel/values';
import { isFireLit, stands } from '../buildings/buildings';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import { receive, stow, useUp, whyShort } from '../items/pack';
import { RARITIES } from '../items/state';
import { CANNOT_BEGIN, landing, startMaking, whyNotBegin } from './jobs';
import { hasRankFor, knowsRecipe, learnFrom, rollRarity } from './recipes';

const TIMER = 'craft.done';

function whyNotCraft(ctx: WorldContext, id: string): Rejection | undefined {
	const { data, world } = ctx;
	const unable = whyUnable(ctx, 'hands');
	if (unable) return unable;
	if (!knowsRecipe(ctx, id)) return reject('UnknownRecipe');
	const { skill, rank, station, needs } = entry(data.recipes, id);
	if (!hasRankFor(ctx, id)) return reject('SkillTooLow', { rank, skill: entry(data.skills, skill).name });
	if (station && !stands(ctx, station, world.node))
		return reject('StationRequired', { station: data.buildings[station].name });
	if (station === 'CAMPFIRE' && !isFireLit(ctx, world.node)) return reject('FireIsOut');
	return whyShort(ctx, needs, id);
}

const craft = defineCommand({
	about: 'Make something from a known recipe. Its rarity comes from skill and luck.',
	args: v.strictObject({ recipeId: v.string() }),
	rejections: [
		...CANNOT_HANDLE,
		'UnknownRecipe',
		'SkillTooLow',
		'StationRequired',
		'FireIsOut',
		'MissingMaterials',
		'NeededForThePlay',
		...CANNOT_BEGIN
	],
	check: (ctx: WorldContext, { recipeId }) =>
		whyNotCraft(ctx, recipeId) ?? whyNotBegin(ctx, TIMER, recipeId, ctx.data.valley.craft.stamina),
	apply: (ctx, { recipeId }) => startMaking(ctx, 'craft', TIMER, recipeId)
});

function make(ctx: WorldContext, item: string): void {
	const { needs, makes, skill } = entry(ctx.data.recipes, item);
	const { kind, gear } = itemData(ctx, item);
	const rarity = rollRarity(ctx, skill);
	useUp(ctx, needs, item);
	ctx.emit({ type: 'crafted', item, recipe: item, rarity, kind });
	// Things that stack cannot each have a rarity, so a fine batch goes further instead.
	const extra = RARITIES.indexOf(rarity) >= ctx.data.valley.craft.extraFromTier ? 1 : 0;
	if (gear) receive(ctx, item, makes, rarity);
	else stow(ctx, item, makes + extra);
	practise(ctx, skill);
	earn(ctx, 'craft', item);
}

export const craftSystem: System<WorldContext> = {
	on: {
		'perk.chosen': (ctx, { perk }) => learnFrom(ctx, perk),
		'class.chosen': (ctx, event) => learnFrom(ctx, event.class)
	},
	timers: { [TIMER]: landing(whyNotCraft, make) }
};

export const craftCommands = { craft };

export const craftFacts = {
	knows: {
		about: 'That recipe is open to all, or has been learned.',
		kind: 'boolean',
		key: 'recipes',
		read: knowsRecipe
	}
} as const satisfies Facts<WorldContext>;
