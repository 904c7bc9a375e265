import { hash } from '../kernel/hash';
import type { Value } from '../kernel/values';
import type { BoundedStory } from './bounded-story';
import { QUESTIONS, type Effect, type Question, type StoryHost } from './functions';
import { LIMITS } from './limits';
import { StoryError, type Beat, type Option, type Progress } from './progress';
import { parseTag } from './tags';

/** One telling on a live story. It writes into its `Progress` all that is needed to play it again. */
export class Run {
	/** Ink steps taken since the replay. */
	steps = 0;
	/** The story no longer says what it said when this telling was saved. */
	readonly edited: boolean;
	private replaying = true;
	private trace = '';
	private asked = 0;
	private answersReplayed = 0;
	private readonly lastAnswers = new Map<string, Value | undefined>();

	constructor(
		private readonly story: BoundedStory,
		private readonly variables: readonly string[],
		knot: string,
		readonly progress: Progress,
		public host: StoryHost
	) {
		story.steps = 0;
		story.ResetState();
		story.state.storySeed = progress.seed;
		story.onCall = (name, args) =>
			name in QUESTIONS ? (this.ask(name as Question, args[0] ?? '') ?? 0) : this.apply(name as Effect, args);
		if (knot) story.ChoosePathString(knot);
		this.edited = !this.replay();
		this.replaying = false;
		this.steps = 0;
	}

	next(): Beat {
		if (this.progress.beats > LIMITS.linesPerTelling) {
			throw new StoryError('It runs past 5,000 lines in one telling. Is there a loop with no way out?');
		}
		const beat = this.take();
		this.progress.beats++;
		this.progress.trace = this.trace;
		return beat;
	}

	choose(index: number): void {
		this.story.ChooseChoiceIndex(index);
		this.progress.choices.push(index);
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
		const shown =
			beat.kind === 'choices'
				? beat.options.map(({ text }) => text).join('\n')
				: beat.kind === 'line'
					? beat.text
					: '';
		this.trace = hash(`${this.trace} ${beat.kind} ${shown}`);
		return beat;
	}

	private read(): Beat {
		const { story } = this;
		story.steps = 0;
		const tags: string[] = [];
		while (story.canContinue) {
			this.refreshVariables();
			const text = story.Continue()?.trim();
			tags.push(...(story.currentTags ?? []));
			if (text) return { kind: 'line', ...option(text, tags) };
		}
		const options = story.currentChoices.map((choice) => option(choice.text.trim(), choice.tags ?? []));
		return options.length ? { kind: 'choices', options } : { kind: 'end' };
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

function option(text: string, tags: string[]): Option {
	return { text, tags: tags.map(parseTag) };
}
