import { conditionHolds } from '../../kernel/conditions';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { setRegeneration } from '../being/health';
import type { CharacterContext } from '../context';

/** Enters or leaves a state. It ends by itself after `seconds`, or after the time its data gives. */
export function setState(ctx: CharacterContext, id: string, on: boolean, seconds?: number): void {
	const { states, self } = ctx.character;
	const state = on ? own(ctx.data.states, id) : undefined;
	if (state) states[id] ??= ctx.clock.world;
	else delete states[id];
	setRegeneration(self, `states:${id}`, state?.regeneration);
	const lasts = state && (seconds ?? state.seconds);
	if (lasts) ctx.timers.restart('state.ends', lasts, { key: id });
	else ctx.timers.cancel('state.ends', id);
}

/** Leaves every state but plain wakefulness. */
export function calmDown(ctx: CharacterContext): void {
	for (const id of Object.keys(ctx.character.states)) setState(ctx, id, false);
	setState(ctx, 'awake', true);
}

function followConditions(ctx: CharacterContext): void {
	const { states, self } = ctx.character;
	if (self.dead) return;
	for (const id in ctx.data.states) {
		const state = ctx.data.states[id];
		if (state?.when) {
			const holds = conditionHolds(state.when, ctx.lookUp);
			if (holds !== id in states) setState(ctx, id, holds);
		} else if (state?.until && id in states && conditionHolds(state.until, ctx.lookUp))
			setState(ctx, id, false);
	}
}

export const stateSystem: System<CharacterContext> = {
	started: calmDown,
	loaded(ctx) {
		for (const id of Object.keys(ctx.character.states)) {
			const state = ctx.data.states[id];
			if (state) setRegeneration(ctx.character.self, `states:${id}`, state.regeneration);
			else setState(ctx, id, false);
		}
	},
	everySecond: followConditions,
	timers: { 'state.ends': (ctx, { key }) => setState(ctx, key, false) },
	describe: ({ character }) => `states [${Object.keys(character.states)}]`
};

export const stateFacts = {
	state: {
		about: 'The woodcutter is in this state.',
		kind: 'boolean',
		key: 'states',
		read: ({ character }, id) => Object.hasOwn(character.states, id)
	}
} as const satisfies Facts<CharacterContext>;
