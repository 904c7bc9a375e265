import { applyEffect, beingOf, isConscious, setState, statOf, strike } from '../../character';
import { endEffect } from '../../character/being/effects';
import { changeHealth } from '../../character/being/health';
import type { System } from '../../kernel/system';
import { entry, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { dismiss, kindOf } from '../creatures/creatures';
import { dropStance, holds, isHiding } from '../creatures/defence';
import { giveItem } from '../items/give';
import { wornIn } from '../items/worn';
import { chartRumour } from '../map/rumours';
import { isLabouring, stopJob } from '../work/jobs';
import type { Answer } from './data';
import { BLOW, boutOf, moveTold, TELL, type Bout } from './encounters';

/** A beat that must be read before it can be answered. */
function toRead({ options }: WorldContext, seconds: number): number {
	return seconds * Math.max(1, options.readingTime);
}

export function nextTellIn(ctx: WorldContext, { foe, rules }: Bout, seconds: number): void {
	const being = beingOf(ctx, foe.id);
	if (being) endEffect(ctx, being, ctx.data.fighting.bout.openEffect);
	for (const move in rules.moves) ctx.timers.cancel(BLOW, move);
	ctx.timers.restart(TELL, seconds);
}

function tell(ctx: WorldContext, bout: Bout): void {
	const being = beingOf(ctx, bout.foe.id);
	if (!being || !isConscious(being)) return ctx.timers.restart(TELL, 1);
	const [move, { answer }] = ctx.random.pick(Object.entries(bout.rules.moves));
	// Each blow wants an answer of its own.
	dropStance(ctx);
	endEffect(ctx, being, ctx.data.fighting.bout.openEffect);
	ctx.timers.restart(BLOW, toRead(ctx, ctx.data.fighting.bout.tell), { key: move });
	ctx.emit({ type: 'encounter.tell', creature: bout.foe.kind, beaten_by: answer });
}

function open(ctx: WorldContext, bout: Bout, answer: Answer): void {
	const { opening, openEffect } = ctx.data.fighting.bout;
	const being = beingOf(ctx, bout.foe.id);
	nextTellIn(ctx, bout, toRead(ctx, opening));
	if (being) applyEffect(ctx, being, openEffect);
	ctx.emit({ type: 'encounter.opening', creature: bout.foe.kind, beaten_by: answer });
}

function hasShield(ctx: WorldContext): boolean {
	const held = ctx.character.form === 'human' && wornIn(ctx, 'OFF_HAND');
	return Boolean(held && ctx.data.fighting.bout.shields.includes(held.item));
}

/** A guard blunts any blow, but only the right answer leaves an opening. */
function landBlow(ctx: WorldContext, bout: Bout, move: string): void {
	const { foe, rules } = bout;
	const answer = own(rules.moves, move)?.answer;
	const { attack } = kindOf(ctx, foe);
	const being = beingOf(ctx, foe.id);
	const missed = (answer === 'hide' && isHiding(ctx)) || ctx.world.job?.action === 'flee';
	const beaten = answer === 'hide' ? isHiding(ctx) : answer === 'guard' && holds(ctx, 'guard');
	nextTellIn(ctx, bout, ctx.data.fighting.bout.recovery);
	if (!answer || !attack || !being || !isConscious(being)) return;
	setState(ctx, 'combat', true, ctx.data.valley.combat.stateSeconds);
	ctx.emit({ type: 'creature.struck', creature: foe.kind, hit: !missed });
	if (!missed) {
		if (isLabouring(ctx)) stopJob(ctx, 'blow');
		const amount = attack.damage * statOf(being, 'damage');
		if (beaten && hasShield(ctx)) changeHealth(ctx, ctx.character.self, -amount, foe.kind);
		else strike(ctx, ctx.character.self, { amount, type: attack.type, cause: foe.kind });
	}
	dropStance(ctx);
	if (beaten && isConscious(ctx.character.self)) open(ctx, bout, answer);
}

/** Once the woodcutter has chosen, the blow does not keep them waiting. */
function answered(ctx: WorldContext, given: Answer): void {
	const bout = boutOf(ctx);
	const move = bout && moveTold(ctx, bout);
	if (!bout || !move) return;
	if (given === 'strike' && entry(bout.rules.moves, move).answer === given) return open(ctx, bout, given);
	const seconds = Math.min(ctx.data.fighting.bout.answered, ctx.timers.remaining(BLOW, move) ?? 0);
	// A swing may have been begun in the opening before, so it never hurries the blow.
	if (given !== 'strike') ctx.timers.restart(BLOW, seconds, { key: move });
}

/** Running has to work, so nobody bleeds to death on the way home. */
function letOff(ctx: WorldContext): void {
	const { self } = ctx.character;
	dropStance(ctx);
	if (!self.dead) applyEffect(ctx, self, ctx.data.fighting.bout.afterEffect);
}

export function settle(
	ctx: WorldContext,
	kind: string,
	type: 'encounter.soothed' | 'encounter.beaten'
): void {
	letOff(ctx);
	ctx.emit({ type, creature: kind });
	for (const [item, count] of Object.entries(entry(ctx.data.encounters, kind).gives))
		giveItem(ctx, item, count);
}

function abandon(ctx: WorldContext, { foe }: Bout): void {
	dismiss(ctx, foe, { unremarked: true });
	letOff(ctx);
	ctx.emit({ type: 'encounter.abandoned', creature: foe.kind });
}

function during(rule: (ctx: WorldContext, bout: Bout) => void): (ctx: WorldContext) => void {
	return (ctx) => {
		const bout = boutOf(ctx);
		if (bout) rule(ctx, bout);
	};
}

export const boutSystem: System<WorldContext> = {
	timers: {
		[TELL]: during(tell),
		[BLOW]: (ctx, { key }) => during((ctx, bout) => landBlow(ctx, bout, key))(ctx)
	},
	absence: during(abandon),
	on: {
		'encounter.began': (ctx) => endEffect(ctx, ctx.character.self, ctx.data.fighting.bout.afterEffect),
		guarded: (ctx) => answered(ctx, 'guard'),
		hid: (ctx) => answered(ctx, 'hide'),
		attacked: (ctx) => answered(ctx, 'strike'),
		moved: during(abandon),
		fainted: during(abandon),
		died: during(abandon),
		'creature.killed'(ctx, { creature }) {
			if (own(ctx.data.encounters, creature)) settle(ctx, creature, 'encounter.beaten');
		},
		'story.ended'(ctx) {
			for (const { heard, lair } of Object.values(ctx.data.encounters)) chartRumour(ctx, heard, lair);
		}
	}
};
