import type { System } from '../../kernel/system';
import { dayAt, phaseAt } from '../../kernel/time/valley-days';
import { entry } from '../../kernel/values';
import type { WorldContext } from '../context';
import { carriesLight } from '../items/worn';
import { adjacent } from '../map/hex';
import { placeAt, terrainIdAt } from '../map/nodes';
import { isEngrossed } from '../neighbours/company';
import { carrySound } from '../perception/sounds';
import { admitsCreatures, creaturesHere, isRoused, spawnCreature } from './creatures';
import type { CreatureData } from './data';

const TIMER = 'creatures.stir';

function haunts(ctx: WorldContext, { haunts, temper, shunsLight }: CreatureData, node: number): boolean {
	if (!haunts) return false;
	const { time } = ctx.data;
	const place = placeAt(ctx, node);
	if (dayAt(time, ctx.clock.world) < haunts.from || !haunts.phases.includes(phaseAt(time, ctx.clock.world)))
		return false;
	if ((temper === 'fierce' && place?.haven) || (shunsLight && carriesLight(ctx))) return false;
	return haunts.cursed ? place?.cursed === true : haunts.terrains.includes(terrainIdAt(ctx, node));
}

/** The tempter comes each dusk until its meat has been won, and to any moose with nothing to face. */
function sendTempter(ctx: WorldContext): boolean {
	const { world, data, clock } = ctx;
	const { tempter, quiet } = data.valley.creatures;
	const day = dayAt(data.time, clock.world);
	if (world.job?.route || !admitsCreatures(ctx, world.node)) return false;
	if (ctx.character.form === 'moose') {
		if (creaturesHere(ctx).length > 0) return false;
	} else {
		if (clock.world < quiet || world.tempter.killed || world.tempter.day === day) return false;
		if (!haunts(ctx, entry(data.creatures, tempter), world.node)) return false;
		world.tempter.day = day;
	}
	spawnCreature(ctx, tempter, world.node);
	return true;
}

/** Creatures exist only near the woodcutter: here or one place off. */
function stir(ctx: WorldContext): void {
	const { world, data, random } = ctx;
	const { quiet, most, hereChance } = data.valley.creatures;
	if (world.creatures.some((creature) => isRoused(ctx, creature))) return;
	if (ctx.absent || isEngrossed(ctx) || sendTempter(ctx)) return;
	if (ctx.clock.world < quiet || world.creatures.length >= most) return;
	const node = random.chance(hereChance) ? world.node : random.pick(adjacent(world.node));
	if (!admitsCreatures(ctx, node) || world.creatures.some((creature) => creature.node === node)) return;
	for (const [kind, creature] of Object.entries(data.creatures)) {
		if (!haunts(ctx, creature, node) || !random.chance(creature.haunts?.chance ?? 0)) continue;
		spawnCreature(ctx, kind, node);
		if (node !== world.node) carrySound(ctx, creature.sound, node);
		return;
	}
}

function stirAfter(ctx: WorldContext, seconds: number): void {
	ctx.timers.restart(TIMER, seconds, { every: ctx.data.valley.creatures.stirs });
}

export const hauntSystem: System<WorldContext> = {
	started: (ctx) => stirAfter(ctx, ctx.data.valley.creatures.stirs),
	timers: { [TIMER]: stir },
	on: {
		'form.changed'(ctx, { to }) {
			if (to === 'moose') stirAfter(ctx, ctx.data.valley.creatures.stepSeconds);
		}
	}
};
