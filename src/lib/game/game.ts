import { changeMeter } from '../character';
import { givePart, makeAmends, review } from '../daily/productions/verdict';
import { tendTree } from '../daily/tree/tree';
import { isLocalTime } from '../kernel/calendar/dates';
import { calendarFrom, DEFAULT_NOW } from '../kernel/calendar/state';
import { localTime } from '../kernel/calendar/visits';
import { holdClock, isHeldOnlyBy } from '../kernel/clock';
import type { Command } from '../kernel/commands';
import type { Options } from '../kernel/core/state';
import { Engine } from '../kernel/engine';
import { nextEntityId } from '../kernel/entities';
import type { TimedEvent } from '../kernel/events';
import { splitFactName, type FactName, type FactValue } from '../kernel/facts';
import { Random } from '../kernel/random';
import { Timers } from '../kernel/timers';
import type { Value } from '../kernel/values';
import type { Library } from '../story/library';
import { changeTrust, fetchNeighbour, giveItem } from '../world';
import { events, facts, systems } from './catalogue';
import { checkCommand, type Refusal } from './check-command';
import { comeBack } from './coming-back';
import type { GameContext, GameData } from './context';
import { readerOf } from './fact-readers';
import { passRealTime, speedOf, type Elapsed } from './real-time';
import { createState, type GameState } from './state';

export interface Content {
	data: GameData;
	/** May come later, through `setLibrary`. */
	library?: Library;
}

export interface NewGame {
	seed: number;
	/** Begin with the opening cutscene. */
	intro?: boolean;
	/** The local time of the first meeting. */
	now?: number;
}

/**
 * One woodcutter's game, the same in the page, the command line and the tests.
 * Each method that changes it returns the events since the last such call.
 */
export class Game {
	/** For the layers' view functions, which only read. To change something, use `act`. */
	readonly ctx: GameContext;
	private readonly engine: Engine<GameContext>;

	private constructor(
		content: Content,
		private readonly state: GameState
	) {
		this.ctx = this.createContext(content);
		this.engine = new Engine(this.ctx, systems);
	}

	static create(content: Content, { seed, intro = false, now = DEFAULT_NOW }: NewGame): Game {
		const calendar = calendarFrom(now, content.data.time.real.dayTurnsAt);
		// Packs move into a valley that is already there, so that a seed gives the same one with or without them.
		const { shipped: data = content.data } = content.data;
		const game = new Game({ ...content, data }, { ...createState(data, seed), calendar });
		for (const system of systems) system.started?.(game.ctx);
		if (data !== content.data) {
			Object.assign(game.ctx, { data: content.data });
			game.reconcile();
		}
		if (intro) game.ctx.emit({ type: 'game.started' });
		game.engine.deliver();
		return game;
	}

	static load(content: Content, saved: GameState): Game {
		return Game.adopt(content, structuredClone(saved));
	}

	/** Like `load`, but takes the state over without copying it: nothing else may touch it afterwards. */
	static adopt(content: Content, state: GameState): Game {
		const game = new Game(content, state);
		holdClock(state.clock, 'panel', false);
		game.reconcile();
		return game;
	}

	save(): GameState {
		return JSON.parse(this.serialise());
	}

	serialise(): string {
		return JSON.stringify(this.state);
	}

	/** Applies a command whole, or emits `rejected` and changes nothing. */
	command(command: Command): TimedEvent[] {
		const verdict = checkCommand(this.ctx, command);
		return this.act((ctx) => {
			if ('refusal' in verdict)
				return ctx.emit({ type: 'rejected', command: command.do, ...verdict.refusal });
			const { definition, args } = verdict;
			if (!definition.reads) for (const system of systems) system.beforeCommand?.(ctx, command.do);
			const result = definition.apply(ctx, args);
			if (definition.reads)
				ctx.emit({ type: 'result', command: command.do, result: structuredClone(result) });
			else for (const system of systems) system.afterCommand?.(ctx, command.do);
		});
	}

	/** Why a command would be refused now, if it would be. */
	whyNot(command: Command): Refusal | undefined {
		const verdict = checkCommand(this.ctx, command);
		return 'refusal' in verdict ? verdict.refusal : undefined;
	}

	advance(seconds: number): TimedEvent[] {
		if (!Number.isFinite(seconds) || seconds < 0)
			throw new RangeError(`Cannot advance by ${seconds} seconds.`);
		return this.act(() => this.engine.advance(seconds));
	}

	/** Passes the player's real seconds at the game's `speed`, up to the local time `now`. A short time away is no absence. */
	passTime(elapsed: Elapsed, now?: number): TimedEvent[] {
		return passRealTime(this, elapsed, now);
	}

	/** Game seconds to a real second: 0 while a telling waits for its reader, more than 1 in sleep. */
	get speed(): number {
		return speedOf(this.ctx);
	}

	/** The player is back after this many real seconds, at this local time. A clock set back counts as no time. */
	returnAfter(seconds: number, now = localTime(this.ctx) + seconds): TimedEvent[] {
		return this.act((ctx) => {
			if (!Number.isFinite(seconds)) return;
			comeBack(this.engine, ctx, seconds, isLocalTime(now) ? now : localTime(ctx));
		});
	}

	/** Tells the game what the player's wall clock reads, and in which hemisphere. */
	setCalendar({ now, south }: { now?: number; south?: boolean }): TimedEvent[] {
		return this.act((ctx) => {
			ctx.calendar.south = south ?? ctx.calendar.south;
			if (now !== undefined && isLocalTime(now)) comeBack(this.engine, ctx, 0, now);
		});
	}

	pause(paused: boolean): TimedEvent[] {
		return this.act(({ clock }) => holdClock(clock, 'pause', paused));
	}

	/** A panel or a dialog covers the scene, or no longer does. Reading is free, so the survival clock holds behind it. */
	cover(covered: boolean): TimedEvent[] {
		return this.act(({ clock }) => holdClock(clock, 'panel', covered));
	}

	setOptions(options: Partial<Options>): TimedEvent[] {
		return this.act((ctx) => {
			Object.assign(ctx.options, options);
			ctx.emit({ type: 'options.changed' });
		});
	}

	/** Swaps the story files under a running game: they have arrived or been edited, or, with `data`, the packs have changed. */
	setLibrary(library: Library | undefined, data = this.ctx.data): TimedEvent[] {
		const sameData = data === this.ctx.data;
		Object.assign(this.ctx, { library, data });
		return this.act((ctx) => {
			this.reconcile(sameData);
			// Speech may have been waiting for them.
			for (const system of systems) system.settled?.(ctx);
		});
	}

	/** Runs a rule from outside a command: for scenarios, the rehearsal and tests. */
	act(rule: (ctx: GameContext) => unknown): TimedEvent[] {
		rule(this.ctx);
		return this.engine.takeEvents();
	}

	fact<Name extends FactName>(name: Name): FactValue<Name> {
		return this.lookUp(name) as FactValue<Name>;
	}

	/** A fact by a name that a writer gave; undefined if there is none. */
	lookUp(name: string): Value | undefined {
		return readerOf(name)(this.ctx);
	}

	/** Every fact that is not a family. */
	facts(): Record<string, Value | undefined> {
		const plain = Object.keys(facts).filter((name) => !facts[name]?.key);
		return Object.fromEntries(plain.map((name) => [name, this.lookUp(name)]));
	}

	/** Seconds until a meter ticks or a timer fires, so that the screen can sleep until then. */
	untilNextChange(): number {
		const { clock, timers, playTimers } = this.ctx;
		const running = clock.holds.length === 0 || (isHeldOnlyBy(clock, 'panel') && this.fact('busy'));
		const world = running ? Math.min(timers.untilNext(), 1 - (clock.world % 1)) : Infinity;
		return Math.max(0, Math.min(world, playTimers.untilNext()) - clock.spare / 1e6);
	}

	describe(): string[] {
		return systems.flatMap((system) => system.describe?.(this.ctx) ?? []);
	}

	private reconcile(storyOnly = false): void {
		if (!storyOnly) for (const system of systems) system.loaded?.(this.ctx);
		for (const system of systems) system.storyArrived?.(this.ctx);
		this.engine.deliver();
	}

	private createContext({ data, library }: Content): GameContext {
		const { state } = this;
		// No getters: they would make V8 keep the object that every rule reads as a slow dictionary.
		const ctx: GameContext = {
			data,
			events,
			options: state.options,
			clock: state.clock,
			character: state.character,
			world: state.world,
			speech: state.speech,
			daily: state.daily,
			calendar: state.calendar,
			timers: new Timers(state.timers, () => state.clock.world),
			playTimers: new Timers(state.playTimers, () => state.clock.play),
			random: new Random(state.random),
			storyRandom: new Random(state.storyRandom),
			absent: false,
			library,
			fact: (name) => this.fact(name),
			lookUp: (name) => this.lookUp(name),
			emit: (event) => this.engine.emit(event),
			newId: (kind) => nextEntityId(state.entities, kind),
			stagehand: {
				give: (item, count) => giveItem(ctx, item, count, ctx.speech.floor?.progress.storylet),
				fetch: (who) => fetchNeighbour(ctx, who),
				givePart: (who) => givePart(ctx, who),
				makeAmends: (trust) => makeAmends(ctx, trust),
				review: (points, sentence) => review(ctx, points, sentence),
				tendTree: (mark) => tendTree(ctx, mark),
				change(meter, amount) {
					const [family, neighbour] = splitFactName(meter);
					return family === 'trust' ? changeTrust(ctx, neighbour, amount) : changeMeter(ctx, meter, amount);
				}
			}
		};
		return ctx;
	}
}
