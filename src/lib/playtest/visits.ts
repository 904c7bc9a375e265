import { Game } from '../game/game';
import { formatLocalTime } from '../kernel/calendar/dates';
import { localTime } from '../kernel/calendar/visits';
import type { EventOf, TimedEvent } from '../kernel/events';
import { ownTime } from '../speech/director/own-time';
import type { TellingKind } from '../speech/director/state';

/** What one visit held. */
export interface Visit {
	/** The local time at which it began. */
	at: string;
	/** Real days since the bot's first visit. */
	day: number;
	/** Of the player's own time. */
	seconds: number;
	/** The first line of its greeting. */
	greeting?: string;
	/** The tales, scenes, monologues and conversations that were played to their end. */
	completed: { storylet: string; kind: TellingKind; newLines: number }[];
	offeredChoice: boolean;
	closed: boolean;
	/** Everybody's lines, and how many of them had not been heard before in this game. */
	lines: number;
	firstHearings: number;
	/** The main story had its ending by the close of this visit. */
	ended: boolean;
}

export interface Hearings {
	storylet: string;
	text: string;
	times: number;
}

export const GREETING_DAYS = 120;
const BLOCK = 10;
/** The player asks for an answer to these. */
const ASKING = ['poked', 'pointed', 'talk', 'tale', 'stage', 'notice'];

/** A daily bot is never away but between visits. */
export function beginsVisit(event: TimedEvent): boolean {
	return event.type === 'visit.started' || (event.type === 'player.returned' && !event.new_day);
}

/** Sorts a daily bot's events into visits. */
export class VisitLog {
	readonly visits: Visit[] = [];
	/** By line. Urgent warnings, and what the player asked for, are left out. */
	readonly unasked = new Map<string, Hearings>();
	private readonly heard: Set<string>;
	/** By storylet, since it last ended. */
	private readonly newLines = new Map<string, number>();
	private firstDay?: number;
	private begunAt = 0;

	constructor(
		private readonly game: Game,
		isNew: boolean
	) {
		this.heard = new Set(Object.keys(game.ctx.speech.heard));
		if (isNew) this.open();
	}

	hear(event: TimedEvent): void {
		if (beginsVisit(event)) this.open();
		const { ctx } = this.game;
		const visit = this.visits.at(-1);
		if (!visit) return;
		visit.seconds = Math.round(ownTime(ctx) - this.begunAt);
		visit.ended = Boolean(ctx.fact('memory.ending'));
		if (event.type === 'choices') visit.offeredChoice = true;
		else if (event.type === 'speech') this.hearLine(visit, event);
		else if (event.type === 'story.ended' && this.isSubstantial(event)) {
			const { storylet, kind } = event;
			visit.completed.push({ storylet, kind, newLines: this.newLines.get(storylet) ?? 0 });
			this.newLines.delete(storylet);
		}
	}

	private hearLine(visit: Visit, { line, storylet, text }: EventOf<'speech'>): void {
		visit.lines++;
		if (!this.heard.has(line)) {
			visit.firstHearings++;
			this.newLines.set(storylet, (this.newLines.get(storylet) ?? 0) + 1);
		}
		this.heard.add(line);
		const { on = [], priority } = this.game.ctx.library?.find(storylet) ?? {};
		if (on.includes('visit.started')) visit.greeting ??= text;
		visit.closed ||= on.includes('visit.closing');
		if (on.length > 0 && priority !== 'urgent' && !on.some((occasion) => ASKING.includes(occasion)))
			this.unasked.set(line, { storylet, text, times: (this.unasked.get(line)?.times ?? 0) + 1 });
	}

	/** The day's question and a one-line answer to Talk are conversations too, but too slight to count. */
	private isSubstantial({ completed, kind, storylet }: EventOf<'story.ended'>): boolean {
		if (!completed || ['remark', 'chatter', 'cutscene'].includes(kind)) return false;
		const { on = [], pickOne = false } = this.game.ctx.library?.find(storylet) ?? {};
		return !pickOne && !on.includes('question');
	}

	private open(): void {
		const { ctx } = this.game;
		this.begunAt = ownTime(ctx);
		this.visits.push({
			at: formatLocalTime(localTime(ctx)),
			day: ctx.calendar.today - (this.firstDay ??= ctx.calendar.today),
			seconds: 0,
			completed: [],
			offeredChoice: false,
			closed: false,
			lines: 0,
			firstHearings: 0,
			ended: false
		});
	}
}

/** Visits are numbered from 1. */
export interface DailyFigures {
	withoutTelling: number[];
	withoutGreeting: number[];
	/** Within `GREETING_DAYS`. */
	repeatedGreetings: string[];
	withoutClosing: number[];
	/** The visit in which the main story ended. */
	endedIn?: number;
	firstSceneIn?: number;
	/** For each ten visits. */
	hearings: { lines: number; first: number }[];
	scenes: number;
	meanSeconds: number;
	longestSeconds: number;
}

export function dailyFigures(visits: readonly Visit[]): DailyFigures {
	const numbers = (matches: (visit: Visit, index: number) => boolean): number[] =>
		visits.flatMap((visit, index) => (matches(visit, index) ? index + 1 : []));
	const blocks = Array.from({ length: Math.ceil(visits.length / BLOCK) }, (_, block) =>
		visits.slice(block * BLOCK, (block + 1) * BLOCK)
	);
	const total = (block: readonly Visit[], figure: 'lines' | 'firstHearings' | 'seconds'): number =>
		block.reduce((sum, visit) => sum + visit[figure], 0);
	const scenes = visits.flatMap(({ completed }) =>
		completed.flatMap(({ kind, storylet }) => (kind === 'scene' ? storylet : []))
	);
	return {
		withoutTelling: numbers(({ completed }) => completed.length === 0),
		// The first meeting has its opening instead.
		withoutGreeting: numbers(({ greeting }, index) => !greeting && index > 0),
		repeatedGreetings: visits.flatMap(({ greeting, day }, index) => {
			const before = visits.slice(0, index).findLast((earlier) => earlier.greeting === greeting);
			return greeting && before && day - before.day < GREETING_DAYS ? greeting : [];
		}),
		withoutClosing: numbers(({ closed }) => !closed),
		endedIn: numbers(({ ended }) => ended)[0],
		firstSceneIn: numbers(({ completed }) => completed.some(({ kind }) => kind === 'scene'))[0],
		hearings: blocks.map((block) => ({ lines: total(block, 'lines'), first: total(block, 'firstHearings') })),
		scenes: new Set(scenes).size,
		meanSeconds: Math.round(total(visits, 'seconds') / Math.max(1, visits.length)),
		longestSeconds: Math.max(0, ...visits.map(({ seconds }) => seconds))
	};
}
