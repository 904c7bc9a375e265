import type { Content, Game } from '../game/game';
import type { TimedEvent } from '../kernel/events';
import { MAUD } from '../speech/cast/cast';
import { ownTime } from '../speech/director/own-time';
import { playBot, type BotOptions } from './bot/play';
import { GrowthLog, type Growth } from './growth';
import { metIn } from './idle';
import { isNotable } from './transcript';
import { dailyFigures, VisitLog, type DailyFigures, type Visit } from './visits';
import { WrongMoments, type WrongMoment } from './wrong-moments';
import { yearFigures, type YearFigures } from './year';

/** Seconds without a word, awake, that count as a long silence. */
export const LONG_SILENCE = 120;

/** What one bot's game showed. Times are seconds of play. */
export interface Observation {
	bot: string;
	seed: number;
	minutes: number;
	maudLines: number;
	/** How many of Maud's lines had not been heard before in this game. */
	firstHearings: number;
	/** Her lines heard twice within half an hour awake, urgent warnings aside. */
	repeats: { t: number; storylet: string; text: string }[];
	wrongMoments: WrongMoment[];
	/** Only of a bot that visits daily. */
	visits?: Visit[];
	daily?: DailyFigures;
	year?: YearFigures;
	growth: Growth;
	silences: { t: number; seconds: number }[];
	deaths: { t: number; cause: string }[];
	deadEnds: string[];
	errors: string[];
	/** When the first change of form, each later act, each step of growth and the ending came. */
	milestones: Record<string, number>;
	storylets: Set<string>;
	lines: Set<string>;
	/** The events that fired and the mechanics that were met, named as in `Idle`. */
	met: Set<string>;
	/** How often each event happened, and how often a storylet answered it. */
	events: Map<string, { times: number; answered: number }>;
}

export function observeBot(content: Content, options: BotOptions): Observation {
	const seen: Omit<Observation, 'growth'> = {
		bot: options.temperament,
		seed: options.seed,
		minutes: options.minutes,
		maudLines: 0,
		firstHearings: 0,
		repeats: [],
		wrongMoments: [],
		silences: [],
		deaths: [],
		deadEnds: [],
		errors: [],
		milestones: {},
		storylets: new Set(),
		lines: new Set(),
		met: new Set(),
		events: new Map()
	};
	const heardAt = new Map<string, number>();
	const happenedAt = new Map<string, number>();
	const saidInThisTelling = new Set<string>();
	let quietFrom = 0;
	const endSilence = (t: number, next: number): void => {
		if (t - quietFrom >= LONG_SILENCE)
			seen.silences.push({ t: quietFrom, seconds: Math.round(t - quietFrom) });
		quietFrom = next;
	};

	let watch: WrongMoments | undefined;
	let log: VisitLog | undefined;
	let growth!: GrowthLog;

	const hearLine = (
		{ t, line, text, storylet, actor, duration, echo }: Extract<TimedEvent, { type: 'speech' }>,
		game: Game
	): void => {
		endSilence(t, quietFrom === Infinity ? Infinity : t + duration);
		seen.lines.add(line);
		// A line said again as its telling is taken up is kept out of the journal, and is no repeat.
		if (actor !== MAUD || (echo === 0 && heardAt.has(line) && game.ctx.library?.find(storylet)?.echo !== 0))
			return;
		const last = heardAt.get(line);
		const now = ownTime(game.ctx);
		// Going round a menu again is the player's own doing, and so is telling a tale that has been told.
		const retold = game.fact('telling') === 'tale' && game.fact(`seen.${storylet}`) > 0;
		const askedAgain = retold || saidInThisTelling.has(line);
		saidInThisTelling.add(line);
		heardAt.set(line, now);
		seen.maudLines++;
		if (last === undefined) seen.firstHearings++;
		else if (
			!askedAgain &&
			now - last < content.data.speech.repeatAfter &&
			content.library?.find(storylet)?.priority !== 'urgent'
		) {
			seen.repeats.push({ t, storylet, text });
		}
	};

	const begin = (id: string): void => {
		seen.storylets.add(id);
		saidInThisTelling.clear();
		// Of the events that offer it, the latest is the one that it answers.
		const [type = ''] = (content.library?.find(id)?.on ?? []).toSorted(
			(a, b) => (happenedAt.get(b) ?? -1) - (happenedAt.get(a) ?? -1)
		);
		const counts = seen.events.get(type);
		if (counts) counts.answered++;
	};

	const onEvent = (event: TimedEvent, game: Game): void => {
		const { t, type } = event;
		watch?.hear(event);
		log?.hear(event);
		growth.hear(event);
		for (const name of metIn(event, game.ctx)) seen.met.add(name);
		if (isNotable(event)) {
			const { times = 0, answered = 0 } = seen.events.get(type) ?? {};
			seen.events.set(type, { times: times + 1, answered });
			happenedAt.set(type, t);
		}
		if (type === 'speech') hearLine(event, game);
		else if (type === 'story.started') begin(event.storylet);
		else if (type === 'slept') endSilence(t, Infinity);
		else if (type === 'woke') quietFrom = t;
		else if (type === 'died') seen.deaths.push({ t, cause: event.cause });
		else if (type === 'content.error') seen.errors.push(`${event.file}: ${event.message}`);
		else if (type === 'form.changed') seen.milestones['first change'] ??= t;
		else if (type === 'class.chosen') seen.milestones[event.evolution ? 'an evolution' : 'a class'] ??= t;
		else if (type === 'perk.chosen')
			seen.milestones[`a rank-${content.data.perks[event.perk]?.rank} perk`] ??= t;
		else if (type === 'story.ended') {
			if (game.fact('act') !== 1) seen.milestones[`act ${game.fact('act')}`] ??= t;
			if (game.fact('memory.ending')) seen.milestones[`ending "${game.fact('memory.ending')}"`] ??= t;
		}
		options.onEvent?.(event, game);
	};

	const { game, deadEnds } = playBot(content, {
		...options,
		onEvent,
		onCommand: (command) => seen.met.add(`command ${command.do}`),
		onStart(game) {
			watch = new WrongMoments(game);
			growth = new GrowthLog(game);
			if (options.days) log = new VisitLog(game, !options.from);
			quietFrom = game.ctx.clock.play;
			for (const line of Object.keys(game.ctx.speech.heard)) heardAt.set(line, -Infinity);
		}
	});
	endSilence(game.ctx.clock.play, 0);
	return {
		...seen,
		deadEnds,
		growth: growth.finish(),
		wrongMoments: watch?.found ?? [],
		...(log && {
			visits: log.visits,
			daily: dailyFigures(log.visits),
			year: yearFigures(log.visits, log.unasked.values())
		})
	};
}
