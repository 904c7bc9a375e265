import { Game } from '../game/game';
import { formatLocalTime } from '../kernel/calendar/dates';
import { localTime } from '../kernel/calendar/visits';
import type { EventOf, TimedEvent } from '../kernel/events';
import { ownTime } from '../speech/director/own-time';
import type { TellingKind } from '../speech/director/state';

/** What one real day's visit held. */
export interface Visit {
	/** The local time at which it began. */
	at: string;
	/** Of the player's own time. */
	seconds: number;
	/** The first line of its greeting. */
	greeting?: string;
	/** The tales, scenes, monologues and conversations that were played to their end. */
	completed: { storylet: string; kind: TellingKind }[];
	closed: boolean;
	/** Everybody's lines, and how many of them had not been heard before in this game. */
	lines: number;
	firstHearings: number;
	/** The main story had its ending by the close of this visit. */
	ended: boolean;
}

const BLOCK = 10;

/** Sorts a daily bot's events into visits. */
export class VisitLog {
	readonly visits: Visit[] = [];
	private readonly heard: Set<string>;
	private begunAt = 0;

	constructor(
		private readonly game: Game,
		isNew: boolean
	) {
		this.heard = new Set(Object.keys(game.ctx.speech.heard));
		if (isNew) this.open();
	}

	hear(event: TimedEvent): void {
		if (event.type === 'visit.started') this.open();
		const { ctx } = this.game;
		const visit = this.visits.at(-1);
		if (!visit) return;
		visit.seconds = Math.round(ownTime(ctx) - this.begunAt);
		if (event.type === 'story.ended' && this.isSubstantial(event))
			visit.completed.push({ storylet: event.storylet, kind: event.kind });
		visit.ended = Boolean(ctx.fact('memory.ending'));
		if (event.type !== 'speech') return;
		visit.lines++;
		if (!this.heard.has(event.line)) visit.firstHearings++;
		this.heard.add(event.line);
		const on = ctx.library?.find(event.storylet)?.on ?? [];
		if (on.includes('visit.started')) visit.greeting ??= event.text;
		visit.closed ||= on.includes('visit.closing');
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
			seconds: 0,
			completed: [],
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
	repeatedGreetings: string[];
	withoutClosing: number[];
	/** The visit in which the main story ended. */
	endedIn?: number;
	/** For each ten days. */
	hearings: { lines: number; first: number }[];
	scenes: number;
	meanSeconds: number;
	longestSeconds: number;
}

export function dailyFigures(visits: readonly Visit[]): DailyFigures {
	const numbers = (matches: (visit: Visit, index: number) => boolean): number[] =>
		visits.flatMap((visit, index) => (matches(visit, index) ? index + 1 : []));
	const greetings = visits.flatMap(({ greeting }) => greeting ?? []);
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
		repeatedGreetings: greetings.filter((greeting, index) => greetings.indexOf(greeting) < index),
		withoutClosing: numbers(({ closed }) => !closed),
		endedIn: numbers(({ ended }) => ended)[0],
		hearings: blocks.map((block) => ({ lines: total(block, 'lines'), first: total(block, 'firstHearings') })),
		scenes: new Set(scenes).size,
		meanSeconds: Math.round(total(visits, 'seconds') / Math.max(1, visits.length)),
		longestSeconds: Math.max(0, ...visits.map(({ seconds }) => seconds))
	};
}
