import type { Game } from '$lib/game/game';
import { journalLines } from '$lib/game/journal/journal';
import type { Command } from '$lib/kernel/commands';
import type { TimedEvent } from '$lib/kernel/events';
import { data } from '$lib/runtime/session/data';
import { untilNextLook } from '$lib/runtime/session/pace';
import { InMemory } from '$lib/runtime/session/saver';
import { Session } from '$lib/runtime/session/session.svelte';
import type { Settings } from '$lib/runtime/session/viewer.svelte';
import type { Steps } from '../rehearsal/cues';
import type { FromStage } from './messages';
import { cueUp, type Script } from './script';

const LONGEST_STEP_SECONDS = 1;
/** The valley goes on for this long after a touch. Otherwise it stands still, and leaves the writer in peace. */
const LIVELY_MS = 60_000;

/** Plays the studio's scripts to the game's own screen. It is never started, so it opens no storage. */
export class StageSession extends Session {
	private playing: Game | undefined;
	private steps: Steps | undefined;
	private journal = new InMemory();
	/** Nothing has been done on the stage but listen and answer. */
	private onScript = true;
	private touchedAt = -Infinity;
	private movedAt = 0;
	private nextStep: ReturnType<typeof setTimeout> | undefined;

	constructor(private readonly tell: (message: FromStage) => void) {
		super();
	}

	override get paused(): boolean {
		return super.paused;
	}

	override set paused(paused: boolean) {
		this.turnWith((game) => game.pause(paused));
	}

	override cover(covered: boolean): void {
		this.covered = covered;
		queueMicrotask(() => this.turnWith());
	}

	perform(script: Script): void {
		this.guarded(() => {
			const { game, events, steps } = cueUp(data, script);
			this.playing = game;
			this.steps = steps;
			this.journal = new InMemory();
			this.recent = [];
			this.onScript = this.story.ready = true;
			this.touchedAt = -Infinity;
			this.movedAt = performance.now();
			this.turnWith(() => events);
		});
	}

	override async send(command: Command): Promise<TimedEvent[]> {
		const options = this.view.telling?.choices?.map(({ text }) => text) ?? [];
		if (command.do !== 'hurry' && command.do !== 'choose') {
			this.onScript = false;
			this.steps = undefined;
			this.touchedAt = performance.now();
		}
		// A command may be sent from a listener, which must hear the last events out first.
		await Promise.resolve();
		const events = this.turnWith((game) => game.command(command));
		if (this.onScript && command.do === 'choose') this.tell({ chose: Number(command.index), options });
		return events;
	}

	override async updateSettings(patch: Partial<Settings>): Promise<void> {
		this.device = { ...this.device, ...patch };
	}

	/** Brings the game up to now, applies a change, shows the result and sets the next step going. */
	private turnWith(change: (game: Game) => TimedEvent[] = () => []): TimedEvent[] {
		const game = this.playing;
		let caused: TimedEvent[] = [];
		if (!game) return caused;
		this.guarded(() => {
			const seconds = Math.min((performance.now() - this.movedAt) / 1000, LONGEST_STEP_SECONDS);
			this.movedAt = performance.now();
			const passed = [...game.cover(this.covered), ...game.passTime({ played: seconds, away: 0 })];
			caused = change(game);
			const events = [...passed, ...caused, ...this.stepsDue()];
			this.status = 'playing';
			this.show(game, events, this.journal.append(journalLines(game.ctx, events)));
			if (events.length) this.tell({ events });
			const speaking = game.fact('telling') !== 'nothing' && !game.fact('choosing');
			if (!this.steps && !speaking && performance.now() - this.touchedAt > LIVELY_MS) return;
			const wait = Math.min(untilNextLook(game), LONGEST_STEP_SECONDS);
			this.nextStep = setTimeout(() => this.turnWith(), Math.ceil(wait * 1000));
		});
		return caused;
	}

	private stepsDue(): TimedEvent[] {
		const events: TimedEvent[] = [];
		for (let step; (step = this.steps?.next()) && step.value !== 'wait';) {
			if (step.done) this.steps = undefined;
			else events.push(...step.value);
		}
		return events;
	}

	private guarded(work: () => void): void {
		clearTimeout(this.nextStep);
		try {
			work();
		} catch (error) {
			this.playing = undefined;
			this.crash(error);
		}
	}
}
