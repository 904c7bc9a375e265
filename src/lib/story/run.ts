import { hash } from '../kernel/hash';
import type { Value } from '../kernel/values';
import type { BoundedStory } from './bounded-story';
import { QUESTIONS, type Effect, type Question, type StoryHost } from './functions';
import { LIMITS } from './limits';
import { beatsTaken, StoryError, type Beat, type LineBeat, type Option, type Progress } from './progress';
import type { Storylet } from './storylet';
import { parseTag, tagValue } from './tags';
import { bubblesOf } from './text/bubbles';
import { readMarkup } from './text/markup';

/** When a paragraph is cut up, these tags go with its first bubble alone, and `wait` with its last. */
const OPENING_TAGS = ['animation', 'sound', 'camera'];

/** One telling on a live story. It writes into its `Progress` all that is needed to play it again. */
export class Run {
	/** Ink steps taken since the replay. */
	steps = 0;
	/** The story no longer says what it said when this telling was saved. */
	readonly edited: boolean;
	private replaying = true;
	private trace = '';
	/** The last line taken, which may have bubbles left to say. */
	private line?: LineBeat;
	private asked = 0;
	private answersReplayed = 0;
	private readonly lastAnswers = new Map<string, Value | undefined>();

	constructor(
		private readonly story: BoundedStory,
		private readonly variables: readonly string[],
		private readonly storylet: Storylet,
		readonly progress: Progress,
		public host: StoryHost
	) {
		story.steps = 0;
		story.ResetState();
		story.state.storySeed = progress.seed;
		story.onCall = (name, args) =>
			name in QUESTIONS ? (this.ask(name as Question, args[0] ?? '') ?? 0) : this.apply(name as Effect, args);
		story.shuffleSeed = undefined;
		if (storylet.lasting) {
			progress.lasting ??= host.lasted?.(fileOf(storylet)) ?? { seed: progress.seed, counts: {} };
			story.counted.restore(progress.lasting);
			story.shuffleSeed = progress.lasting.seed;
		}
		story.begunMidway = Boolean(progress.from);
		const knot = progress.from ?? storylet.knot;
		if (knot) story.ChoosePathString(knot);
		this.edited = !this.replay();
		this.replaying = false;
		this.steps = 0;
	}

	next(): Beat {
		const { progress } = this;
		if (beatsTaken(progress) > LIMITS.linesPerTelling) {
			throw new StoryError('It runs past 5,000 lines in one telling. Is there a loop with no way out?');
		}
		const { extra = 0, left = 0 } = progress.bubbles ?? {};
		if (this.line && left > 0) {
			progress.bubbles = { extra: extra + 1, left: left - 1 };
			return bubble(this.line, Math.max(0, this.line.spans.length - left));
		}
		const beat = this.take();
		progress.beats++;
		progress.trace = this.trace;
		this.keep();
		// Each line of a pool is one alternative, however many bubbles it fills.
		if (beat.kind !== 'line' || beat.spans.length === 1 || this.storylet.pickOne) return beat;
		progress.bubbles = { extra, left: beat.spans.length - 1 };
		return bubble(beat, 0);
	}

	choose(index: number): void {
		this.story.ChooseChoiceIndex(index);
		this.progress.choices.push(index);
	}

	private keep(): void {
		const { lasting } = this.progress;
		if (!lasting || !this.storylet.lasting) return;
		this.host.keep?.(fileOf(this.storylet), { seed: lasting.seed, counts: this.story.counted.counts() });
	}

	private replay(): boolean {
		const choices = [...this.progress.choices];
		for (let taken = 0; taken < this.progress.beats; taken++) {
			const beat = this.take();
			const choice = beat.kind === 'choices' ? choices.shift() : undefined;
			if (choice === undefined) continue;
			if (choice >= this.story.currentChoices.length) return false;
			this.story.ChooseChoiceIndex(choice);
		}
		return this.trace === this.progress.trace;
	}

	private take(): Beat {
		const beat = this.read();
		this.steps += this.story.steps;
		this.line = beat.kind === 'line' ? beat : undefined;
		const menu = beat.kind === 'choices' ? this.story.currentChoices.map(({ text }) => text.trim()) : [];
		this.trace = hash(`${this.trace} ${beat.kind} ${this.line?.written ?? menu.join('\n')}`);
		return beat;
	}

	private read(): Beat {
		const { story } = this;
		story.steps = 0;
		const tags: string[] = [];
		while (story.canContinue) {
			this.refreshVariables();
			const written = story.Continue()?.trim() ?? '';
			tags.push(...(story.currentTags ?? []));
			const line = written && this.option(written, tags);
			if (!line || !line.text) continue;
			// A line that its writer has timed is left whole.
			const timed = tagValue(line.tags, 'duration') !== undefined;
			return {
				kind: 'line',
				...line,
				spans: timed ? [[0, line.text.length]] : bubblesOf(line.text)
			};
		}
		const options = story.currentChoices.map(({ text, tags }) => {
			const option = this.option(text.trim(), tags ?? []);
			// An option that was only a picture still needs something to press.
			return text.trim() && !option.text ? { ...option, text: '…' } : option;
		});
		const alone = tags.map(parseTag);
		return options.length ? { kind: 'choices', options, tags: alone } : { kind: 'end', tags: alone };
	}

	private option(written: string, tags: string[]): Option {
		const player = /[<&]/.test(written) ? String(this.host.ask('fact', 'player') ?? '') : '';
		return { ...readMarkup(written, player), tags: tags.map(parseTag), written };
	}

	private refreshVariables(): void {
		for (const name of this.variables) {
			const before = this.lastAnswers.get(`fact ${name}`);
			const value = this.ask('fact', name);
			if (value !== before && value !== undefined) this.story.variablesState.$(name, value);
		}
	}

	private ask(question: Question, subject: Value): Value | undefined {
		const key = `${question} ${subject}`;
		const number = this.asked++;
		const last = this.lastAnswers.get(key);
		let answer = last;
		if (this.replaying) {
			const recorded = this.progress.answers[this.answersReplayed];
			if (recorded?.[0] === number) {
				answer = recorded[1];
				this.answersReplayed++;
			}
		} else {
			answer = this.host.ask(question, subject) ?? last;
			if (answer !== last && answer !== undefined) this.progress.answers.push([number, answer]);
		}
		this.lastAnswers.set(key, answer);
		return answer;
	}

	private apply(effect: Effect, args: Value[]): undefined {
		if (!this.replaying && !this.alreadyGranted(effect, args)) this.host.apply(effect, args);
		this.refreshVariables();
	}

	/** Notes a reward, and says whether an earlier attempt at this telling gave it. */
	private alreadyGranted(effect: Effect, [subject, value]: Value[]): boolean {
		// Remembering twice does harm only where it counts up from what was recalled.
		const counting = typeof value === 'number' && this.lastAnswers.has(`recall ${subject}`);
		if (effect === 'note_down' || (effect === 'remember' && !counting)) return false;
		const reward = `${effect} ${subject}`;
		const { granted, prepaid } = this.progress;
		granted.push(reward);
		const index = prepaid.indexOf(reward);
		if (index >= 0) prepaid.splice(index, 1);
		return index >= 0;
	}
}

function fileOf({ id, knot }: Storylet): string {
	return id.endsWith(`.${knot}`) ? id.slice(0, -knot.length - 1) : id;
}

function bubble(line: LineBeat, index: number): LineBeat {
	const tags = line.tags.filter(({ name }) =>
		name === 'wait' ? index === line.spans.length - 1 : index === 0 || !OPENING_TAGS.includes(name)
	);
	return { ...line, tags, spans: line.spans.slice(index, index + 1), part: [index, line.spans.length] };
}
