import { Game, type Content } from '../../game/game';
import { jumpToStage } from '../../game/jump-to-stage';
import { DAY_SECONDS } from '../../kernel/calendar/dates';
import type { Command } from '../../kernel/commands';
import type { GameEvent, TimedEvent } from '../../kernel/events';
import { own, setOwn, type Value } from '../../kernel/values';
import { choose } from '../../speech/director/eligibility';
import { explain, isRehearsing, playStorylet, type Verdict } from '../../speech/director/rehearsal';
import type { Fields } from '../../speech/director/state';
import { tallySystem } from '../../speech/memory/tally';

export type Cue =
	| {
			kind: 'play';
			storylet: string;
			/** A knot or stitch to begin at, in place of the storylet's own. */
			from?: string;
			fields: Fields;
			/** Added by an edit, and replaced by the next. */
			automatic?: true;
	  }
	| { kind: 'fire'; event: string; fields: Fields }
	| { kind: 'wait'; seconds: number }
	| { kind: 'return'; days: number }
	/** The stage is named by one of its storylets, so that it is still found after an edit has moved it. */
	| { kind: 'jump'; thread: string; storylet: string }
	/** `options` is the menu as it stood, so that the same option is taken after an edit has moved it. */
	| { kind: 'choose'; index: number; options: string[] };

export interface Why {
	event: string;
	fields: Fields;
	verdicts: Verdict[];
	/** The id of the storylet that was selected. None when one was played by hand. */
	winner?: string;
}

/** A cue being followed. It gives what has happened, or `wait` when time has to pass: at once on paper, slowly on the stage. */
export type Steps = Generator<TimedEvent[] | 'wait', void>;

/** A pool longer than this is not all shown. */
const MOST_ALTERNATIVES = 50;
const HURRIED_SECONDS = 0.5;

export function scratchGame(
	content: Content,
	facts: Readonly<Record<string, Value>>,
	seed: number,
	now?: number
): Game {
	const game = Game.create(content, { seed, now });
	pin(game, facts);
	game.advance(0);
	return game;
}

/** Any fact can be set, even one that the rules work out, because the game is made to misreport it. */
function pin(game: Game, facts: Readonly<Record<string, Value>>): void {
	const real = game.lookUp.bind(game);
	game.lookUp = (name) => (name.startsWith('memory.') ? undefined : own(facts, name)) ?? real(name);
	for (const [name, value] of Object.entries(facts)) {
		// A memory is only where it starts, so that `remember` still changes it.
		if (name.startsWith('memory.')) setOwn(game.ctx.speech.memory, name.slice('memory.'.length), value);
	}
}

/** Nobody waits for lines to be read out: time runs on to the end, to a choice, or to the event that is sought. */
export function hurry(game: Game, steps: Steps, sought?: (event: TimedEvent) => boolean): TimedEvent[] {
	const events: TimedEvent[] = [];
	// Leaving a `for…of` would close the steps, and the stage goes on with them.
	for (let step = steps.next(); !step.done; step = steps.next()) {
		const batch = step.value === 'wait' ? game.advance(HURRIED_SECONDS) : step.value;
		events.push(...batch);
		if (sought && batch.some(sought)) break;
	}
	return events;
}

/** `onwhy` is told what the cue's own event offered. */
export function* follow(game: Game, cue: Cue, onwhy?: (why: Why) => void): Steps {
	if (cue.kind === 'choose') {
		yield game.command({ do: 'choose', index: cue.index });
		return yield* heardOut(game);
	}
	// A choice left open is walked away from.
	if (game.fact('choosing')) game.command({ do: 'skip' });
	if (cue.kind === 'wait') {
		const end = game.ctx.clock.play + cue.seconds;
		return yield* pass(game, () => game.ctx.clock.play < end);
	}
	if (cue.kind === 'return') return yield* comeBack(game, cue.days);
	if (cue.kind === 'jump') return yield* jump(game, cue.thread, cue.storylet);
	if (cue.kind === 'fire') {
		const why = fire(game, cue.event, cue.fields);
		onwhy?.(why);
		if (why.winner) yield* play(game, why.winner, cue.fields);
		return;
	}
	const storylet = game.ctx.library?.find(cue.storylet);
	if (!storylet) return;
	const why = consider(game, storylet.on[0] ?? '', cue.fields);
	onwhy?.(why);
	const picks = storylet.pickOne ? [...storylet.lines.keys()].slice(0, MOST_ALTERNATIVES) : [undefined];
	for (const index of picks) yield* play(game, storylet.id, cue.fields, index, cue.from);
}

/** A visit's greeting, and its present if one has turned up. The rest of it comes as time runs. */
function* comeBack(game: Game, days: number): Steps {
	yield game.returnAfter(days * DAY_SECONDS);
	yield* heardOut(game);
	const open: Command = { do: 'open_present' };
	if (game.whyNot(open)) return;
	yield game.command(open);
	yield* heardOut(game);
}

/** Opens one telling of a thread's stage as the player would, whether or not it is the one that fits. */
function* jump(game: Game, thread: string, storylet: string): Steps {
	const index = own(game.ctx.data.threads, thread)?.stages.findIndex(({ tells }) => tells.includes(storylet));
	if (index === undefined || index < 0) return;
	// What is said on the way there is not what the writer asked to hear.
	jumpToStage(game, thread, index);
	if (game.fact('telling') !== 'nothing') game.command({ do: 'skip' });
	game.act(({ daily, world }) => void (daily.present = { node: world.node, storylet }));
	const open: Command = { do: 'open_present' };
	// It is refused where its speaker is not in this game.
	if (game.whyNot(open)) return yield* play(game, storylet, {});
	yield game.command(open);
	yield* pass(game, () => game.ctx.speech.floor?.progress.storylet === storylet);
}

/** Only speech hears of the event: the valley is spared a death or a trade that never was. */
function consider(game: Game, event: string, fields: Fields): Why {
	game.act((ctx) => {
		if (own(ctx.events, event)) tallySystem.onAny?.(ctx, { ...fields, type: event } as GameEvent);
		delete ctx.speech.quietSince;
	});
	return { event, fields, verdicts: explain(game.ctx, event, fields) };
}

function fire(game: Game, event: string, fields: Fields): Why {
	const why = consider(game, event, fields);
	const open = new Set(why.verdicts.flatMap(({ storylet, ruledOut }) => (ruledOut ? [] : storylet.id)));
	const request =
		event === 'talk' ? 'conversation' : event === 'tale' || event === 'stage' ? 'performance' : 'remark';
	const winner = choose(game.ctx, { occasion: event, request, fields, accept: ({ id }) => open.has(id) })?.id;
	return { ...why, winner };
}

function* play(game: Game, id: string, fields: Fields, index?: number, from?: string): Steps {
	yield game.act((ctx) => playStorylet(ctx, id, { fields, index, from }));
	yield* pass(game, () => isRehearsing(game.ctx));
}

function heardOut(game: Game): Steps {
	return pass(game, () => game.fact('telling') !== 'nothing');
}

function* pass(game: Game, going: () => boolean): Steps {
	while (going() && !game.fact('choosing')) yield 'wait';
}
