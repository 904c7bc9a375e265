import { Game, type Content } from '../../game/game';
import { DAY_SECONDS } from '../../kernel/calendar/dates';
import type { Command } from '../../kernel/commands';
import type { GameEvent, TimedEvent } from '../../kernel/events';
import { own, setOwn, type Value } from '../../kernel/values';
import { choose } from '../../speech/director/eligibility';
import { explain, isRehearsing, playStorylet, type Verdict } from '../../speech/director/rehearsal';
import type { Fields } from '../../speech/director/state';
import { tallySystem } from '../../speech/memory/tally';
import { currentTelling } from '../../speech/views';

export type Cue =
	| {
			kind: 'play';
			storylet: string;
			fields: Fields;
			/** Added by an edit, and replaced by the next. */
			automatic?: true;
	  }
	| { kind: 'fire'; event: string; fields: Fields }
	| { kind: 'wait'; seconds: number }
	| { kind: 'return'; days: number }
	| { kind: 'choose'; index: number };

export interface Why {
	event: string;
	fields: Fields;
	verdicts: Verdict[];
	/** The id of the storylet that was selected. None when one was played by hand. */
	winner?: string;
}

export interface Take {
	/** Each cue that could be followed, with what came of it. */
	beats: { cue: Cue; events: TimedEvent[]; why?: Why }[];
	/** The choice that waits at the end, if one does. */
	choices: string[];
	memory: Record<string, Value>;
}

/** A pool longer than this is not all shown. */
const MOST_ALTERNATIVES = 50;

/**
 * Follows cues on a scratch game, from its beginning. The same cues give the same take,
 * so an edit or a changed fact is heard by taking it again.
 */
export function rehearse(
	content: Content,
	facts: Readonly<Record<string, Value>>,
	cues: readonly Cue[],
	seed: number,
	now?: number
): Take {
	const game = Game.create(content, { seed, now });
	pin(game, facts);
	game.advance(0);
	const beats = cues.flatMap((cue) => {
		const beat = follow(game, cue);
		return beat ? { cue, ...beat } : [];
	});
	const choices = currentTelling(game.ctx)?.choices?.map(({ text }) => text) ?? [];
	return { beats, choices, memory: game.ctx.speech.memory };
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

function follow(game: Game, cue: Cue): { events: TimedEvent[]; why?: Why } | undefined {
	if (cue.kind === 'choose') {
		const command: Command = { do: 'choose', index: cue.index };
		const speaking = (): boolean => game.fact('telling') !== 'nothing';
		return game.whyNot(command) ? undefined : { events: [...game.command(command), ...pass(game, speaking)] };
	}
	// A choice left open is walked away from.
	if (game.fact('choosing')) game.command({ do: 'skip' });
	if (cue.kind === 'wait') {
		const end = game.ctx.clock.play + cue.seconds;
		return { events: pass(game, () => game.ctx.clock.play < end) };
	}
	if (cue.kind === 'return') return { events: comeBack(game, cue.days) };
	if (cue.kind === 'fire') return fire(game, cue.event, cue.fields);
	const storylet = game.ctx.library?.find(cue.storylet);
	if (!storylet) return undefined;
	const [event = ''] = storylet.on;
	const why = consider(game, event, cue.fields);
	const picks = storylet.pickOne ? [...storylet.lines.keys()].slice(0, MOST_ALTERNATIVES) : [undefined];
	return { events: picks.flatMap((index) => play(game, storylet.id, cue.fields, index)), why };
}

/** A visit's greeting, and its present if one has turned up. The rest of it comes as time runs. */
function comeBack(game: Game, days: number): TimedEvent[] {
	const heardOut = (): TimedEvent[] => pass(game, () => game.fact('telling') !== 'nothing');
	const greeting = [...game.returnAfter(days * DAY_SECONDS), ...heardOut()];
	const open: Command = { do: 'open_present' };
	return game.whyNot(open) ? greeting : [...greeting, ...game.command(open), ...heardOut()];
}

/** Only speech hears of the event: the valley is spared a death or a trade that never was. */
function consider(game: Game, event: string, fields: Fields): Why {
	game.act((ctx) => {
		if (own(ctx.events, event)) tallySystem.onAny?.(ctx, { ...fields, type: event } as GameEvent);
		delete ctx.speech.quietSince;
	});
	return { event, fields, verdicts: explain(game.ctx, event, fields) };
}

function fire(game: Game, event: string, fields: Fields): { events: TimedEvent[]; why: Why } {
	const why = consider(game, event, fields);
	const open = new Set(why.verdicts.flatMap(({ storylet, ruledOut }) => (ruledOut ? [] : storylet.id)));
	const request =
		event === 'talk' ? 'conversation' : event === 'tale' || event === 'stage' ? 'performance' : 'remark';
	const winner = choose(game.ctx, { occasion: event, request, fields, accept: ({ id }) => open.has(id) })?.id;
	return { events: winner ? play(game, winner, fields) : [], why: { ...why, winner } };
}

function play(game: Game, id: string, fields: Fields, index?: number): TimedEvent[] {
	const begun = game.act((ctx) => playStorylet(ctx, id, { fields, index }));
	return [...begun, ...pass(game, () => isRehearsing(game.ctx))];
}

/** Nobody waits for lines to be read out: time runs on to the end, or to a choice. */
function pass(game: Game, going: () => boolean): TimedEvent[] {
	const events: TimedEvent[] = [];
	while (going() && !game.fact('choosing')) events.push(...game.advance(0.5));
	return events;
}
