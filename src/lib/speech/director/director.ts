import type { GameEvent } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { SpeechContext } from '../context';
import { fieldsOf } from './fields';
import { abort, inCutscene, isFloorFree, refreshHolds, takeFloor } from './floor';
import { isOutOfEarshot, reasonToAbort } from './interruptions';
import { finishSilently, proceed } from './playback';
import { interrupt, offer, speakNext } from './remarks';
import { forgetConversation, reconcileTellings } from './resuming';
import { TELLING_KINDS } from './state';

/** Events kept for the story files while they are still on their way. */
const INBOX_LIMIT = 40;

function notice(ctx: SpeechContext, event: GameEvent): void {
	const { speech, library } = ctx;
	const wanted = library
		? library.offeredOn(event.type).storylets.length > 0
		: !ctx.absent && speech.inbox.length < INBOX_LIMIT;
	if (!wanted || ctx.events[event.type]?.quiet) return;
	speech.inbox.push({ occasion: event.type, fields: fieldsOf(event), at: ctx.clock.play });
	if (!library) refreshHolds(ctx);
}

function abortWhatCannotGoOn(ctx: SpeechContext): void {
	for (const telling of [...ctx.speech.paused, ctx.speech.floor]) {
		const reason = telling && reasonToAbort(ctx, telling);
		if (reason) abort(ctx, telling, reason);
		else if (telling && isOutOfEarshot(ctx, telling)) finishSilently(ctx, telling);
	}
}

/** Decides who speaks next. It runs whenever something has happened, and may be run twice without harm. */
function direct(ctx: SpeechContext): void {
	const { speech, library } = ctx;
	if (!library) return;
	abortWhatCannotGoOn(ctx);
	for (const event of speech.inbox.splice(0)) offer(ctx, event);
	if (ctx.absent) return;
	interrupt(ctx);
	speakNext(ctx, 'urgent');
	const paused = isFloorFree(ctx) && speech.paused.pop();
	if (paused) {
		takeFloor(ctx, paused);
		proceed(ctx);
	}
	speakNext(ctx, 'ambient');
}

function storiesArrived(ctx: SpeechContext): void {
	if (!ctx.library) return;
	reconcileTellings(ctx);
	const { speech } = ctx;
	if (speech.inbox.length > 0 || speech.paused.length > 0) direct(ctx);
	if (speech.skipWanted && speech.floor?.kind === 'cutscene') finishSilently(ctx, speech.floor);
	speech.skipWanted = false;
	refreshHolds(ctx);
}

export const directorSystem: System<SpeechContext> = {
	onAny: notice,
	settled: direct,
	loaded: storiesArrived,
	timers: {
		'conversation.forget': (ctx, { key }) => forgetConversation(ctx, key),
		'director.next'(ctx) {
			if (!ctx.library) return ctx.playTimers.restart('director.next', 0);
			abortWhatCannotGoOn(ctx);
			proceed(ctx);
			if (!ctx.speech.floor) direct(ctx);
		}
	},
	afterCommand(ctx, command) {
		// A waiting choice holds the clock, so a player who turns to work has left the conversation.
		const { floor } = ctx.speech;
		const turnedAway = ctx.fact('busy') && !['choose', 'talk', 'resume', 'hurry', 'rename'].includes(command);
		if (floor?.choices && !floor.forced && turnedAway) abort(ctx, floor, 'left');
		direct(ctx);
	},
	absence({ speech, library }) {
		speech.queue = speech.queue.filter(
			({ storylet }) => !library || library.find(storylet)?.priority === 'story'
		);
	},
	describe: ({ speech }) =>
		`floor ${speech.floor?.progress.storylet ?? 'free'}, ${speech.queue.length} waiting`
};

export const directorFacts = {
	telling: {
		about: 'What kind of storylet is playing.',
		kind: ['nothing', ...TELLING_KINDS],
		read: ({ speech }) => speech.floor?.kind ?? 'nothing'
	},
	choosing: {
		about: 'A choice waits.',
		kind: 'boolean',
		read: ({ speech }) => Boolean(speech.floor?.choices)
	},
	quiet_seconds: {
		about: 'Seconds of play since the last remark or conversation ended; 0 while one is going on.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ speech, clock }) => (speech.floor ? 0 : clock.play - (speech.quietSince ?? 0))
	},
	in_cutscene: { about: 'A cutscene has the controls.', kind: 'boolean', read: inCutscene }
} as const satisfies Facts<SpeechContext>;
