import { Game, type Content } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { Random, seedRandom } from '../../kernel/random';
import { currentTelling } from '../../speech/views';
import { Mind } from './mind';
import type { Move } from './plan';
import { TEMPERAMENTS, type TemperamentName } from '../../game/bots/data';

const BOT_STREAM = 8;
const NAME = 'Robin';
/** More choices than this in one telling are going round in a circle. */
const MOST_CHOICES = 100;

export interface BotOptions {
	seed: number;
	minutes: number;
	temperament: TemperamentName;
	/** Which of a choice's options to take. The first, if left out. */
	choose?(options: string[], random: Random): number;
	/** Ends the game before its minutes are up. */
	until?(game: Game): boolean;
	onStart?(game: Game): void;
	onEvent?(event: TimedEvent, game: Game): void;
}

export interface BotGame {
	game: Game;
	/** Hints that could not be got past, and tellings that never came to an end. */
	deadEnds: string[];
}

/** Plays a new game from its opening, through real commands and at a player's pace. */
export function playBot(content: Content, options: BotOptions): BotGame {
	const { seed, minutes, temperament, choose, until, onEvent } = options;
	const game = Game.create(content, { seed, intro: true });
	const random = new Random(seedRandom(seed, BOT_STREAM + TEMPERAMENTS.indexOf(temperament)));
	const bot = {
		game,
		random,
		temperament: content.data.bots.temperaments[temperament],
		shunned: new Set<string>()
	};
	const mind = new Mind(bot);
	const circles = new Set<string>();
	const left = (): number => minutes * 60 - game.ctx.clock.play;
	let choices = 0;
	let leaveAt = Infinity;

	const hear = (events: TimedEvent[]): void => {
		for (const event of events) {
			if (event.type === 'story.started') {
				choices = 0;
				leaveAt = random.chance(bot.temperament.walksOut) ? event.t + random.between(3, 25) : Infinity;
			}
			onEvent?.(event, game);
		}
	};

	/** Lets time pass, looking up at once for a choice or a danger. */
	const wait = (seconds: number): void => {
		const choosing = game.fact('choosing');
		for (let rest = seconds; rest > 0 && left() > 0; rest--) {
			hear(game.advance(Math.max(0.25, Math.min(1, rest, left()))));
			if (!choosing && (game.fact('choosing') || mind.alarmed)) return;
		}
	};

	const answer = (): void => {
		wait(random.between(1.5, 4));
		const { storylet = '', speaker = '', choices: offered } = currentTelling(game.ctx) ?? {};
		if (!offered) return;
		if (++choices > MOST_CHOICES) {
			bot.shunned.add(speaker);
			circles.add(`${storylet} keeps offering choices and never ends`);
			return hear(game.command({ do: 'skip' }));
		}
		const index =
			choose?.(
				offered.map(({ text }) => text),
				random
			) ?? 0;
		hear(game.command({ do: 'choose', index, text: offered[index]?.input ? NAME : undefined }));
	};

	const make = (move: Move): void => {
		if (typeof move === 'number') return wait(move);
		hear('do' in move ? game.command(move) : game.returnAfter(move.away));
		wait(random.between(0.5, 1.5));
	};

	options.onStart?.(game);
	hear(game.advance(0));
	while (left() > 0 && !until?.(game)) {
		const listening = game.fact('telling') !== 'nothing' && game.ctx.clock.play < leaveAt && !mind.hurried;
		const occupied = listening || game.fact('busy') || game.fact('state.resting');
		const helpless =
			game.fact('in_cutscene') || (!game.fact('dead') && (game.fact('asleep') || !game.fact('conscious')));
		if (game.fact('choosing')) answer();
		else if (helpless || (occupied && !mind.alarmed)) wait(1);
		else make(mind.next());
	}
	const stuck = [...mind.deadEnds].map((id) => `the hint ${id} could not be got past`);
	return { game, deadEnds: [...stuck, ...circles] };
}
