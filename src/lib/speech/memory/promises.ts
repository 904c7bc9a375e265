import { isHeldOnlyBy, TICK } from '../../kernel/clock';
import type { GameEvent } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own, setOwn } from '../../kernel/values';
import type { SpeechContext } from '../context';
import type { OpenPromise } from './state';
import { memoryKeys } from './tally';

const PROMISE_STATES = ['none', 'open', 'kept', 'broken'] as const;

/** Its time runs on the play clock, so being away never breaks a promise. With no time it stays open. */
export function makePromise(ctx: SpeechContext, name: string, terms: OpenPromise, seconds: number): void {
	setOwn(ctx.speech.promises, name, terms);
	ctx.playTimers.cancel('promise.due', name);
	if (seconds > 0) ctx.playTimers.restart('promise.due', seconds, { key: name });
	ctx.emit({ type: 'promise.made', promise: name });
}

function settle(ctx: SpeechContext, name: string, outcome: 'kept' | 'broken'): void {
	setOwn(ctx.speech.promises, name, outcome);
	ctx.playTimers.cancel('promise.due', name);
	ctx.emit({ type: `promise.${outcome}`, promise: name });
}

function watch(ctx: SpeechContext, event: GameEvent): void {
	let keys: string[] | undefined;
	for (const name in ctx.speech.promises) {
		const terms = ctx.speech.promises[name];
		if (typeof terms !== 'object') continue;
		keys ??= memoryKeys(ctx, event);
		if (keys.includes(terms.keptBy.toLowerCase())) settle(ctx, name, 'kept');
		else if (keys.includes(terms.brokenBy.toLowerCase()) && !ctx.absent) settle(ctx, name, 'broken');
	}
}

export const promiseSystem: System<SpeechContext> = {
	onAny: watch,
	// Listening and reading are free.
	whileHeld(ctx) {
		if (!isHeldOnlyBy(ctx.clock, 'pause')) ctx.playTimers.move('promise.due', TICK);
	},
	timers: {
		'promise.due'(ctx, { key }) {
			const terms = own(ctx.speech.promises, key);
			if (typeof terms === 'object') settle(ctx, key, terms.keptBy ? 'broken' : 'kept');
		}
	}
};

export const promiseFacts = {
	promise: {
		about: 'How a promise made with `make_promise` stands.',
		kind: PROMISE_STATES,
		key: 'text',
		read({ speech }, name) {
			const terms = own(speech.promises, name) ?? 'none';
			return typeof terms === 'object' ? 'open' : terms;
		}
	}
} as const satisfies Facts<SpeechContext>;
