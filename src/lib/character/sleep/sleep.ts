import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { phaseAt } from '../../kernel/time/valley-days';
import { ABLE_REJECTIONS, isAsleep, whyUnable } from '../being/able';
import { restoreParts } from '../being/body';
import type { CharacterContext } from '../context';
import { calmDown, setState } from '../states/states';
import type { Waking } from './events';

const RESTLESS = ['BeastWillNotSettle', 'NotSafeToRest', 'HandsFull'];

export function wakeUp(ctx: CharacterContext, cause: Waking): void {
	if (!isAsleep(ctx) || ctx.character.self.dead) return;
	calmDown(ctx);
	if (cause === 'dawn') restoreParts(ctx, ctx.character.self);
	const rested = ctx.character.gauges.exhaustion.value <= ctx.data.character.sleep.rested;
	ctx.emit({ type: 'woke', rested, cause });
}

function isThreatened(ctx: CharacterContext): boolean {
	const { fire, lunarBurn } = ctx.character.self;
	return fire !== null || lunarBurn !== null || ctx.fact('in_danger');
}

function whyRestless(ctx: CharacterContext): Rejection | undefined {
	if (ctx.character.form !== 'human') return reject('BeastWillNotSettle');
	if (isThreatened(ctx)) return reject('NotSafeToRest');
	return ctx.fact('busy') ? reject('HandsFull') : undefined;
}

/** Sleep passes quickly on screen, so nobody may sleep through losing health. */
function whyWakeful({ character, data }: CharacterContext): Rejection | undefined {
	const { starving, gauges, self } = character;
	if (starving) return reject('TooHungryToSleep');
	if (gauges.thirst.value >= gauges.thirst.max) return reject('TooThirstyToSleep');
	const ailing =
		self.body.wounds.length > 0 || Object.keys(self.effects).some((id) => data.effects[id]?.pulse);
	return ailing ? reject('TooSoreToSleep') : undefined;
}

/** By day a sleep is a nap that ends once it has done its work; after that it lasts until dawn. */
function isSleptOut(ctx: CharacterContext): boolean {
	const { gauges, states } = ctx.character;
	const now = ctx.clock.world;
	const napped = now - (states.asleep ?? now) >= ctx.data.character.sleep.nap;
	return (
		napped && gauges.exhaustion.value + gauges.stress.value === 0 && phaseAt(ctx.data.time, now) === 'day'
	);
}

const sleep = defineCommand({
	about: 'Sleep: by day until rested, from dusk until dawn. Danger and need wake the sleeper.',
	args: v.strictObject({}),
	rejections: [...ABLE_REJECTIONS, ...RESTLESS, 'TooHungryToSleep', 'TooThirstyToSleep', 'TooSoreToSleep'],
	check: (ctx: CharacterContext) => whyUnable(ctx, 'act') ?? whyRestless(ctx) ?? whyWakeful(ctx),
	apply(ctx) {
		calmDown(ctx);
		setState(ctx, 'awake', false);
		setState(ctx, 'asleep', true);
		ctx.emit({ type: 'slept' });
	}
});

const wake = defineCommand({
	about: 'Wake up.',
	args: v.strictObject({}),
	rejections: ['NotAsleep'],
	check: (ctx: CharacterContext) => (isAsleep(ctx) ? undefined : reject('NotAsleep')),
	apply: (ctx) => wakeUp(ctx, 'choice')
});

const rest = defineCommand({
	about: 'Sit down for a while, awake. It eases exhaustion and stress, and ends with the next piece of work.',
	args: v.strictObject({}),
	rejections: [...ABLE_REJECTIONS, ...RESTLESS, 'AlreadyResting'],
	check: (ctx: CharacterContext) =>
		whyUnable(ctx, 'act') ??
		whyRestless(ctx) ??
		('resting' in ctx.character.states ? reject('AlreadyResting') : undefined),
	apply(ctx) {
		setState(ctx, 'resting', true);
		ctx.emit({ type: 'sat_down' });
	}
});

export const sleepSystem: System<CharacterContext> = {
	everySecond(ctx) {
		if (!isAsleep(ctx)) return;
		if (isThreatened(ctx)) wakeUp(ctx, 'danger');
		else if (whyWakeful(ctx)) wakeUp(ctx, 'need');
		else if (
			phaseAt(ctx.data.time, ctx.clock.world - 1) === 'night' &&
			phaseAt(ctx.data.time, ctx.clock.world) === 'day'
		)
			wakeUp(ctx, 'dawn');
		else if (isSleptOut(ctx)) wakeUp(ctx, 'rested');
	},
	on: {
		hurt: (ctx) => wakeUp(ctx, 'danger'),
		trained: (ctx) => setState(ctx, 'resting', false),
		'form.changed'(ctx) {
			wakeUp(ctx, 'change');
			setState(ctx, 'resting', false);
		}
	}
};

export const sleepCommands = { sleep, wake, rest };

export const sleepFacts = {
	asleep: { about: 'The woodcutter is asleep.', kind: 'boolean', read: isAsleep }
} as const satisfies Facts<CharacterContext>;
