import { checkFact } from '../../authoring/checks/facts';
import { Names } from '../../authoring/names';
import { suggest } from '../../authoring/nearest';
import { changeMeter } from '../../character';
import type { MeterName } from '../../character/meters/state';
import { meterOf } from '../../character/meters/upkeep';
import { setMeter, setTime } from '../../game/arrange';
import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import { jumpToStage } from '../../game/jump-to-stage';
import { writtenCommand, type Command } from '../../kernel/commands';
import { clauseHolds, describeClause, type Clause } from '../../kernel/conditions';
import type { TimedEvent } from '../../kernel/events';
import { Random, seedRandom } from '../../kernel/random';
import { setOwn } from '../../kernel/values';
import type { Translator } from '../../language/translator';
import { isRehearsing, playStorylet } from '../../speech/director/rehearsal';
import { currentTelling } from '../../speech/views';
import { Library } from '../../story/library';
import type { Problem } from '../../story/source';
import type { StoryFile } from '../../story/storylet';
import { passTime } from '../pass-time';
import type { Entry } from '../transcript';
import { readIn, translated } from '../translated';
import type { Scenario, Step } from './read-scenario';

/** No job or telling is longer: 5,000 lines, each at its longest. */
const LONGEST_WAIT = 600_000;
const CHOICE_STREAM = 7;

export interface ScenarioHost {
	data: GameData;
	files: StoryFile[];
	/** For the scenario's `language`. */
	translator?: Translator;
	onEntry(entry: Entry): void;
}

/** Plays every step, and returns the expectations that failed. */
export function runScenario(scenario: Scenario, host: ScenarioHost): Problem[] {
	const run = new Run(scenario, host);
	return scenario.steps.flatMap((step) =>
		run
			.take(step)
			.map((message): Problem => ({ file: scenario.path, line: step.line, severity: 'error', message }))
	);
}

class Run {
	private game: Game;
	private readonly random: Random;

	constructor(
		private readonly scenario: Scenario,
		private readonly host: ScenarioHost
	) {
		this.random = new Random(seedRandom(scenario.seed, CHOICE_STREAM));
		this.game = Game.create({ data: host.data, library: new Library(host.files) }, scenario);
		if (host.translator) readIn(host.translator, this.game);
		this.hear(this.game.setCalendar({ south: scenario.hemisphere === 'south' }));
	}

	/** Returns what went against the scenario's expectations. */
	take({ kind, step }: Step): string[] {
		const { game } = this;
		if (kind === 'expect') return step.expect.flatMap((clause) => this.unmet(clause));
		if (kind === 'play') return this.play(step.play.normalize());
		if (kind === 'do') this.command(writtenCommand(step));
		else if (kind === 'choose') this.choose(step.choose, step.text);
		else if (kind === 'wait') this.pass(step.wait);
		else if (kind === 'away') this.hear(game.returnAfter(step.away));
		else if (kind === 'thread') this.hear(jumpToStage(game, step.thread, step.stage - 1));
		else if (kind === 'set') this.arrange(step.set);
		else if (kind === 'give') {
			this.hear(
				game.act(({ stagehand }) =>
					Object.entries(step.give).map(([item, count]) => stagehand.give(item, count))
				)
			);
		} else if (kind === 'remember') {
			this.hear(
				game.act(({ speech }) =>
					Object.entries(step.remember).map(([key, value]) => setOwn(speech.memory, key, value))
				)
			);
		} else if (kind === 'reload' && step.reload) {
			this.game = Game.load({ data: this.host.data, library: new Library(this.host.files) }, game.save());
			if (this.host.translator) readIn(this.host.translator, this.game);
			this.hear(this.game.advance(0));
		} else if (kind === 'facts' && step.facts) {
			this.host.onEntry({ t: game.ctx.clock.play, type: 'facts', facts: game.facts() });
		}
		return [];
	}

	private arrange({ day, phase, xp, ...meters }: Extract<Step, { kind: 'set' }>['step']['set']): void {
		const events = this.game.act((ctx) => {
			if (day || phase) setTime(ctx, { day, phase });
			if (xp) changeMeter(ctx, 'xp', Math.max(0, xp - ctx.fact('xp')));
			for (const [name, value] of Object.entries(meters)) {
				const meter = name.replace(/_pct$/, '') as MeterName;
				setMeter(ctx, meter, meter === name ? value : (value * meterOf(ctx, meter).max) / 100);
			}
		});
		this.hear(events);
	}

	private command(command: Command): void {
		const { game } = this;
		// A cutscene that began by itself is sat through, as a player must. The opening was asked for, so it is not.
		const opening = (): boolean =>
			game.ctx.library?.find(currentTelling(game.ctx)?.storylet ?? '')?.on.includes('game.started') ?? false;
		this.passWhile(() => game.whyNot(command)?.reason === 'InCutscene' && !opening());
		this.hear(game.command(command));
		this.passWhile(() => game.fact('busy'));
	}

	private play(id: string): string[] {
		const { game } = this;
		const ids = game.ctx.library?.storylets.map((storylet) => storylet.id) ?? [];
		if (!ids.includes(id)) return [`There is no storylet "${id}".${suggest(id, ids)}`];
		this.hear(game.act((ctx) => playStorylet(ctx, id)));
		this.passWhile(() => isRehearsing(game.ctx));
		return [];
	}

	/** Lets the lines before the choice be spoken, and in a `play` those after it too. */
	private choose(index: number, text?: string): void {
		const { game } = this;
		this.passWhile(() => game.fact('telling') !== 'nothing');
		this.hear(game.command({ do: 'choose', index, text }));
		this.passWhile(() => isRehearsing(game.ctx));
	}

	private unmet(clause: Clause): string[] {
		const unknown = checkFact(clause.fact, [], { names: new Names(this.host.data) });
		const actual = this.game.lookUp(clause.fact);
		const why =
			unknown[0]?.message ?? (clauseHolds(clause, actual) ? '' : `${clause.fact} is ${actual ?? 'not set'}.`);
		return why ? [`Expected "${describeClause(clause)}". ${why}`] : [];
	}

	/** Stops early at a choice that only a later step can answer. */
	private passWhile(going: () => boolean): void {
		this.pass(LONGEST_WAIT, () => going() && !this.game.fact('choosing'));
	}

	private pass(seconds: number, going = (): boolean => true): void {
		passTime(this.game, seconds, going, (events) => this.hear(events));
	}

	private hear(first: TimedEvent[]): void {
		const [{ choices }, { translator }] = [this.scenario, this.host];
		for (let events = first; events.length > 0;) {
			for (const event of events)
				this.host.onEntry(translator ? translated(translator, this.game, event) : event);
			const waiting = choices === 'manual' ? undefined : this.game.ctx.speech.floor?.choices;
			if (!waiting) return;
			events = this.game.command({
				do: 'choose',
				index: choices === 'first' ? 0 : this.random.integer(0, waiting.length - 1)
			});
		}
	}
}
