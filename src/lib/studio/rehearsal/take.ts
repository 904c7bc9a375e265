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
import { wordingOf, type Wording } from '../../story/text/wording';
import { findOption } from './options';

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
	/** `options` is the menu as it stood, so that the same option is taken after an edit has moved it. */
	| { kind: 'choose'; index: number; options: string[] };

export interface Why {
	event: string;
	fields: Fields;
	verdicts: Verdict[];
	/** The id of the storylet that was selected. None when one was played by hand. */
	winner?: string;
}

export interface Take {
	/** Each cue that could be followed, as it was followed, with its place among the cues and what came of it. */
	beats: { cue: Cue; place: number; events: TimedEvent[]; why?: Why }[];
	/** The choice that waits at the end, if one does. */
	choices: Wording[];
	/** Where the take stopped, because an option that was taken is no longer offered. */
	lost?: { cue: number; text: string };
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
	const menu = (): Wording[] => currentTelling(game.ctx)?.choices?.map(wordingOf) ?? [];
	const beats: Take['beats'] = [];
	let lost: Take['lost'];
	for (const [place, written] of cues.entries()) {
		let cue = written;
		if (cue.kind === 'choose') {
			const options = menu().map(({ text }) => text);
			if (options.length === 0) continue;
			const index = findOption(cue.options, cue.index, options);
			if (index === undefined) {
				lost = { cue: place, text: cue.options[cue.index] ?? '' };
				break;
			}
			cue = { ...cue, index, options };
		}
		const beat = follow(game, cue);
		if (beat) beats.push({ cue, ...beat, place });
	}
	return { beats, choices: menu(), lost, memory: game.ctx.speech.memory };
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
	return { events: picks.flatMap((index) => play(game, storylet.id, cue.fields, index, cue.from)), why };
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

function play(game: Game, id: string, fields: Fields, index?: number, from?: string): TimedEvent[] {
	const begun = game.act((ctx) => playStorylet(ctx, id, { fields, index, from }));
	return [...begun, ...pass(game, () => isRehearsing(game.ctx))];
}

/** Nobody waits for lines to be read out: time runs on to the end, or to a choice. */
function pass(game: Game, going: () => boolean): TimedEvent[] {
	const events: TimedEvent[] = [];
	while (going() && !game.fact('choosing')) events.push(...game.advance(0.5));
	return events;
}
