import { advise } from '../game/advice/advise';
import type { Game } from '../game/game';
import { journalLines, type JournalLine } from '../game/journal/journal';
import { writtenCommand, type Command } from '../kernel/commands';
import type { EventOf, TimedEvent } from '../kernel/events';
import { passTime } from './pass-time';
import { isNotable } from './transcript';

/** A turn stops here even if a job or a telling has not; the next one goes on with it. */
export const LONGEST_TURN = 3600;

/** What came of one move, and how things stand after it. */
export interface Turn {
	result?: unknown;
	rejected?: { reason: string; message: string };
	events: TimedEvent[];
	speech: { speaker: string; text: string; storylet: string }[];
	choices?: string[];
	/** `hint` is the hint line, and `next` the command that the screen would light. */
	now: { t: number; day: number; phase: string; place: string; hint?: string; next?: Command };
}

/** Plays a game in turns, for a player who has no clock: time passes only inside a turn. */
export class TurnTaker {
	/** The journal's new lines. Whoever stores them takes them away. */
	readonly journal: JournalLine[] = [];
	private heard: TimedEvent[] = [];

	constructor(readonly game: Game) {
		this.hear(game.pause(false));
		this.hear(game.setOptions({ tapToGoOn: false }));
		this.settle();
	}

	/** Returns once the job has landed and the talk is over, or a choice waits. */
	command(name: string, args: Record<string, unknown>): Turn {
		const events = this.game.command(writtenCommand({ ...args, do: name }));
		this.hear(events);
		const [rejected] = events.filter((event) => event.type === 'rejected');
		if (!rejected && !events.some(({ type }) => type === 'result')) this.settle();
		return this.report(rejected);
	}

	wait(seconds: number): Turn {
		this.pass(seconds, () => true);
		this.settle(() => false);
		return this.report();
	}

	away(seconds: number): Turn {
		this.hear(this.game.returnAfter(seconds));
		this.settle();
		return this.report();
	}

	/** A turn that only reads. */
	look(result: unknown): Turn {
		return { result, ...this.report() };
	}

	private settle(working = (): boolean => this.game.fact('busy')): void {
		this.pass(LONGEST_TURN, () => working() || this.game.fact('telling') !== 'nothing');
	}

	private pass(seconds: number, going: () => boolean): void {
		const { game } = this;
		passTime(
			game,
			seconds,
			() => going() && !game.fact('choosing'),
			(events) => this.hear(events)
		);
	}

	private hear(events: TimedEvent[]): void {
		this.heard.push(...events);
		this.journal.push(...journalLines(this.game.ctx, events));
	}

	private report(rejected?: EventOf<'rejected'>): Turn {
		const { game } = this;
		const heard = this.heard.splice(0);
		const [read] = heard.filter((event) => event.type === 'result');
		const choices = game.ctx.speech.floor?.choices?.map(({ text }) => text);
		const { text, step } = advise(game);
		return {
			...(read && { result: read.result }),
			...(rejected && { rejected: { reason: rejected.reason, message: rejected.message } }),
			events: heard.filter(
				// A later refusal says why a fight or a building was not carried on.
				(event) =>
					event !== rejected && (['content.error', 'rejected'].includes(event.type) || isNotable(event))
			),
			speech: heard
				.filter((event) => event.type === 'speech')
				.map(({ speaker, text, storylet }) => ({ speaker, text, storylet })),
			...(choices && { choices }),
			now: {
				t: game.ctx.clock.play,
				day: game.fact('day'),
				phase: game.fact('phase'),
				place: game.fact('place'),
				hint: text || undefined,
				next: step
			}
		};
	}
}
