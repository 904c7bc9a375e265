import type { CommandName } from '../../kernel/commands';
import type { GameEvent } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { isElsewhere } from '../cast/cast';
import type { SpeechContext } from '../context';
import { linesBeingSpoken } from '../talker/talker';
import { fieldsOf } from './fields';
import { abort, areLightsDown, inCutscene, isStaged, refreshHolds } from './floor';
import { isLeftBehind, reasonToAbort } from './interruptions';
import { finishSilently, proceed } from './playback';
import { interrupt, offer, speakNext } from './remarks';
import { forgetConversation, goOnWithPaused, park, reconcileTellings } from './resuming';
import { TELLING_KINDS } from './state';
import { backdropOf } from './truth';
import { beginAwaited } from './waiting';

/** Events kept for the story files while they are still on their way. */
const INBOX_LIMIT = 40;

/** The commands by which the player attends to what is being said. */
const ATTENDING: CommandName[] = ['choose', 'talk', 'resume', 'hurry', 'dismiss', 'rename'];

function notice(ctx: SpeechContext, event: GameEvent): void {
	const { speech, library } = ctx;
	if (ctx.events[event.type]?.quiet) return;
	const hasRoom = speech.inbox.length < INBOX_LIMIT || ctx.data.speech.neverDropped.includes(event.type);
	const wanted =
		library && !library.lacksIndex(event.type)
			? library.offeredOn(event.type).storylets.length > 0
			: hasRoom && (library !== undefined || !ctx.absent);
	if (!wanted) return;
	const fields = fieldsOf(event);
	const backdrop = backdropOf(ctx, event.type, fields);
	speech.inbox.push({
		occasion: event.type,
		fields,
		at: ctx.clock.play,
		...(backdrop && { backdrop }),
		...(ctx.absent && { absent: true })
	});
	if (!library) refreshHolds(ctx);
}

function abortWhatCannotGoOn(ctx: SpeechContext): void {
	for (const telling of [...ctx.speech.paused, ctx.speech.floor]) {
		const reason = telling && reasonToAbort(ctx, telling);
		if (reason) abort(ctx, telling, reason);
	}
	// Maud may finish her sentence on the way; someone who has been left behind may not.
	const { floor } = ctx.speech;
	const midLine = linesBeingSpoken(ctx).some(({ actor }) => !isElsewhere(ctx, actor));
	if (floor && !midLine && isLeftBehind(ctx, floor)) park(ctx, floor);
}

/** Decides who speaks next. It runs whenever something has happened, and may be run twice without harm. */
function direct(ctx: SpeechContext): void {
	const { speech, library } = ctx;
	if (!library) return;
	abortWhatCannotGoOn(ctx);
	const lacking = speech.inbox.findIndex(({ occasion }) => library.lacksIndex(occasion));
	for (const event of speech.inbox.splice(0, lacking < 0 ? Infinity : lacking)) offer(ctx, event);
	if (ctx.absent || lacking >= 0) return;
	interrupt(ctx);
	speakNext(ctx, 'urgent');
	goOnWithPaused(ctx);
	speakNext(ctx, 'ambient');
}

function storiesArrived(ctx: SpeechContext): void {
	if (!ctx.library) return refreshHolds(ctx);
	reconcileTellings(ctx);
	const { speech } = ctx;
	beginAwaited(ctx);
	if (speech.inbox.length > 0 || speech.paused.length > 0) direct(ctx);
	if (speech.skipWanted && speech.floor?.kind === 'cutscene') finishSilently(ctx, speech.floor);
	speech.skipWanted = false;
	refreshHolds(ctx);
}

export const directorSystem: System<SpeechContext> = {
	onAny: notice,
	settled: direct,
	storyArrived: storiesArrived,
	timers: {
		'conversation.forget': (ctx, { key }) => forgetConversation(ctx, key),
		'hush.over': direct,
		'director.next'(ctx) {
			if (!ctx.library) return ctx.playTimers.restart('director.next', 0);
			abortWhatCannotGoOn(ctx);
			proceed(ctx);
			if (!ctx.speech.floor) direct(ctx);
		}
	},
	afterCommand(ctx, command) {
		const { floor, hush } = ctx.speech;
		if (!ATTENDING.includes(command)) {
			if (hush) hush.acted = true;
			// The clock is held for it, so a player who turns to work has left the conversation.
			const holding = floor?.kind === 'conversation' && (floor.choices ?? isStaged(floor));
			if (holding && !floor.forced && ctx.fact('busy')) abort(ctx, floor, 'left');
		}
		direct(ctx);
	},
	absence({ speech, library }) {
		delete speech.hush;
		delete speech.awaited;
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
	talking: {
		about: 'That neighbour has a part in what is being said.',
		kind: 'boolean',
		key: 'cast',
		read: ({ speech: { floor } }, who) => floor?.speaker === who || (floor?.company?.includes(who) ?? false)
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
	lights_down: {
		about: 'A tale, a performance, a cutscene or a conversation of story priority has the whole screen.',
		kind: 'boolean',
		read: areLightsDown
	},
	in_cutscene: { about: 'A cutscene has the controls.', kind: 'boolean', read: inCutscene }
} as const satisfies Facts<SpeechContext>;
