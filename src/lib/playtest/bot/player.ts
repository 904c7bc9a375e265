import { localTime } from '../../kernel/calendar/visits';
import { TICK } from '../../kernel/clock';
import type { Command } from '../../kernel/commands';
import type { TimedEvent } from '../../kernel/events';
import { waitingCard } from '../../speech/director/ending-card';
import { currentTelling } from '../../speech/views';
import { Mind } from './mind';
import type { Bot, Move } from './plan';
import type { BotOptions } from './play';

const NAME = 'Robin';
/** More choices than this in one telling are going round in a circle. */
const MOST_CHOICES = 100;
/** So many seconds of quiet show that nobody has more to say. */
const LAST_PAUSE = 4;

/** A bot's hands on a game: it gives its mind's moves as real commands, at a player's pace. */
export class Player {
	private readonly mind: Mind;
	private readonly faults = new Set<string>();
	private choices = 0;
	private leaveAt = Infinity;
	private left: () => number = () => 0;

	constructor(
		private readonly bot: Bot,
		private readonly options: BotOptions
	) {
		this.mind = new Mind(bot);
	}

	/** Hints that could not be got past, and tellings that never came to an end. */
	get deadEnds(): string[] {
		return [...[...this.mind.deadEnds].map((id) => `the hint ${id} could not be got past`), ...this.faults];
	}

	/** Plays while there are seconds left. */
	play(left: () => number): void {
		const { game } = this.bot;
		this.left = left;
		while (left() > 0 && !this.options.until?.(game)) {
			const listening =
				game.fact('telling') !== 'nothing' && game.ctx.clock.play < this.leaveAt && !this.mind.hurried;
			const occupied = listening || game.fact('busy') || (game.fact('state.resting') && !this.hasty);
			const helpless =
				game.fact('in_cutscene') || (!game.fact('dead') && (game.fact('asleep') || !game.fact('conscious')));
			if (game.fact('choosing')) this.answer();
			else if (helpless || (occupied && !this.mind.alarmed)) this.sitThrough();
			else this.make(this.mind.next());
		}
	}

	/** Starts nothing more, but does not leave while somebody is speaking to it. */
	hearOut(): void {
		const { game } = this.bot;
		this.left = () => Infinity;
		const gone = (): boolean =>
			game.fact('asleep') || game.fact('in_danger') || Boolean(this.options.until?.(game));
		while (game.fact('quiet_seconds') < LAST_PAUSE && !gone()) {
			if (game.fact('choosing')) this.answer();
			else this.wait(1);
		}
	}

	/** Comes back with no memory of what it was in the middle of. */
	comeBackAt(now: number): void {
		const { game } = this.bot;
		this.mind.startAfresh();
		this.hear(game.returnAfter(now - localTime(game.ctx), now));
	}

	hear(events: TimedEvent[]): void {
		const { game, random, temperament } = this.bot;
		for (const event of events) {
			if (event.type === 'story.started') {
				this.choices = 0;
				this.leaveAt = random.chance(temperament.walksOut) ? event.t + random.between(3, 25) : Infinity;
			}
			this.options.onEvent?.(event, game);
		}
	}

	private give(command: Command): void {
		const events = this.bot.game.command(command);
		if (events[0]?.type !== 'rejected') this.options.onCommand?.(command);
		this.hear(events);
	}

	private get hasty(): boolean {
		return this.bot.temperament.hunts !== undefined;
	}

	private sitThrough(): void {
		const { game } = this.bot;
		if (waitingCard(game.ctx)) return this.give({ do: 'dismiss' });
		if (this.hasty && !game.whyNot({ do: 'hurry' })) this.give({ do: 'hurry' });
		this.wait(this.hasty ? TICK : 1);
	}

	private rattleOff(commands: Command[]): void {
		for (const command of commands) {
			if (this.bot.game.whyNot(command)) return;
			this.give(command);
			this.wait(2);
		}
	}

	private whilePaused(command: Command): void {
		const { game } = this.bot;
		this.hear(game.pause(true));
		this.give(command);
		while (game.fact('telling') !== 'nothing' && this.left() > 0) {
			if (game.fact('choosing')) this.answer();
			else this.sitThrough();
		}
		this.hear(game.pause(false));
	}

	/** Lets time pass, looking up at once for a choice or a danger. */
	private wait(seconds: number): void {
		const { game } = this.bot;
		const choosing = game.fact('choosing');
		for (let rest = seconds; rest > 0 && this.left() > 0; rest--) {
			this.hear(game.advance(Math.max(0.25, Math.min(1, rest, this.left()))));
			if (!choosing && (game.fact('choosing') || this.mind.alarmed)) return;
		}
	}

	private answer(): void {
		const { game, random, shunned } = this.bot;
		this.wait(this.hasty ? TICK : random.between(1.5, 4));
		const { storylet = '', speaker = '', choices: offered } = currentTelling(game.ctx) ?? {};
		if (!offered) return;
		if (++this.choices > MOST_CHOICES) {
			shunned.add(speaker);
			this.faults.add(`${storylet} keeps offering choices and never ends`);
			return this.give({ do: 'skip' });
		}
		const index =
			this.options.choose?.(
				offered.map(({ text }) => text),
				random
			) ?? 0;
		this.give({ do: 'choose', index, text: offered[index]?.input ? NAME : undefined });
	}

	private make(move: Move): void {
		const { game, random } = this.bot;
		if (typeof move === 'number') return this.wait(move);
		if ('do' in move) this.give(move);
		else if ('paused' in move) this.whilePaused(move.paused);
		else if ('hastily' in move) this.rattleOff(move.hastily);
		// A daily visitor's absences are already settled.
		else if (!this.options.days) this.hear(game.returnAfter(move.away));
		this.wait(this.hasty ? TICK : random.between(0.5, 1.5));
	}
}
