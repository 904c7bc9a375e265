import type { Value } from '../kernel/values';
import type { StoryHost } from './functions';

/** Answers as the game would if the story's effects had happened, and lets none of them happen. */
export function dryHost(real: StoryHost): StoryHost & { hadEffects: boolean } {
	const pretended = new Map<string, Value>();
	const ask: StoryHost['ask'] = (question, subject) => {
		const fact = question === 'recall' ? `memory.${subject}` : question === 'fact' ? String(subject) : '';
		return pretended.get(fact) ?? real.ask(question, subject);
	};
	const add = (fact: string, amount: Value): void => {
		const now = ask('fact', fact);
		if (typeof now === 'number' && typeof amount === 'number') pretended.set(fact, now + amount);
	};
	return {
		ask,
		lasted: real.lasted,
		hadEffects: false,
		apply(effect, [subject, value = 0]) {
			this.hadEffects = true;
			if (effect === 'remember' || effect === 'note_down') pretended.set(`memory.${subject}`, value);
			if (effect === 'give') add(`has.${subject}`, value);
			if (effect === 'change') for (const fact of [`${subject}`, `${subject}_pct`]) add(fact, value);
		}
	};
}
