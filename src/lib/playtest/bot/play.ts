import { TEMPERAMENTS, type TemperamentName } from '../../game/bots/data';
import { Game, type Content } from '../../game/game';
import type { GameState } from '../../game/state';
import { DAY_SECONDS } from '../../kernel/calendar/dates';
import { localTime } from '../../kernel/calendar/visits';
import type { Command } from '../../kernel/commands';
import type { TimedEvent } from '../../kernel/events';
import { Random, seedRandom } from '../../kernel/random';
import { isPassing } from '../../speech/director/floor';
import { ownTime } from '../../speech/director/own-time';
import type { Bot } from './plan';
import { Player } from './player';

const BOT_STREAM = 8;
/** A daily visitor comes at any time from early morning to after midnight. */
const VISITING_HOURS = [6, 25] as const;

export interface BotOptions {
	seed: number;
	/** Of the whole game; with `days`, of each visit. */
	minutes: number;
	temperament: TemperamentName;
	/** Makes visits over so many real days. */
	days?: number;
	/** Real days from one visit to the next: 1 if left out, and 0.5 for twice a day. */
	every?: number;
	/** The local time at which it begins. */
	start?: number;
	/** A saved game to play on from. */
	from?: GameState;
	/** Which of a choice's options to take. The first, if left out. */
	choose?(options: string[], random: Random): number;
	/** Ends the game before its time is up. */
	until?(game: Game): boolean;
	onStart?(game: Game): void;
	/** Called with each command that is not refused. */
	onCommand?(command: Command): void;
	onEvent?(event: TimedEvent, game: Game): void;
}

export interface BotGame {
	game: Game;
	/** Hints that could not be got past, and tellings that never came to an end. */
	deadEnds: string[];
}

/** Plays a new game from its opening, or a saved one from where it was left. */
export function playBot(content: Content, options: BotOptions): BotGame {
	const { seed, minutes, temperament, days, start, from } = options;
	const game = from ? Game.load(content, from) : Game.create(content, { seed, intro: true, now: start });
	const random = new Random(seedRandom(seed, BOT_STREAM + TEMPERAMENTS.indexOf(temperament)));
	const bot = {
		game,
		random,
		temperament: content.data.bots.temperaments[temperament],
		shunned: new Set<string>()
	};
	const player = new Player(bot, options);
	options.onStart?.(game);
	// A bot reads at the game's own pace.
	player.hear(from ? [...game.setOptions({ tapToGoOn: false }), ...game.pause(false)] : game.advance(0));
	if (days) visitDaily(player, bot, options);
	else {
		if (from && start) player.comeBackAt(start);
		const end = game.ctx.clock.play + minutes * 60;
		player.play(() => end - game.ctx.clock.play);
	}
	return { game, deadEnds: player.deadEnds };
}

function visitDaily(
	player: Player,
	{ game, random }: Bot,
	{ days = 1, every = 1, minutes, start, from, until }: BotOptions
): void {
	const { ctx } = game;
	/** Visits that share a day each have their own part of its hours. */
	const timeOn = (day: number): number => {
		const [first, last] = VISITING_HOURS;
		const [begins, share] = every < 1 ? [day % 1, Math.min(every, 1 - (day % 1))] : [0, 1];
		const hour = random.between(first + begins * (last - first), first + (begins + share) * (last - first));
		const planned = Math.floor(day) * DAY_SECONDS + Math.round(3600 * hour);
		return Math.max(planned, Math.ceil(localTime(ctx)) + ctx.data.time.keepsHouseAfter);
	};
	if (from) player.comeBackAt(start ?? timeOn(ctx.calendar.today + 1));
	const firstDay = ctx.calendar.today;
	for (let visit = 0; visit * every < days && !until?.(game); visit++) {
		if (visit > 0) player.comeBackAt(timeOn(firstDay + visit * every));
		const end = ownTime(ctx) + minutes * 60;
		// Nobody leaves in the middle of a telling.
		player.play(() => (ctx.speech.floor && !isPassing(ctx.speech.floor) ? Infinity : end - ownTime(ctx)));
		player.hearOut();
	}
}
