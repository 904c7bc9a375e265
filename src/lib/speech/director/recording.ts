import { own, type Value } from '../../kernel/values';
import type { Question, StoryHost } from '../../story/functions';
import type { Option } from '../../story/progress';
import { identifyOption, valuesIn } from '../../story/spoken-line';
import { tagValue } from '../../story/tags';
import type { SpeechContext } from '../context';
import type { LineRecord } from '../keepsakes/record';
import { BIRTHDAY, BIRTHDAY_FACTS } from '../notes/erasure';
import type { Telling } from './state';
import { hostFor } from './story-host';

/** The record of what a telling says next. `written` is the line as ink gave it, without its speaker. */
export function recordLine(ctx: SpeechContext, telling: Telling, line: string, written: string): LineRecord {
	const { progress, prompt, about } = telling;
	const pattern = ctx.library
		?.fileOf(progress.storylet)
		?.patterns.find(({ id, parts }) => id === line && valuesIn(written, parts));
	const values = pattern && valuesIn(written, pattern.parts);
	return {
		line,
		...(values && { values }),
		...(!prompt && progress.choices.length === 0 && { opens: true }),
		...(about && { about })
	};
}

export function recordOption(ctx: SpeechContext, telling: Telling, { written, tags }: Option): LineRecord {
	const patterns = ctx.library?.fileOf(telling.progress.storylet)?.patterns ?? [];
	return recordLine(ctx, telling, tagValue(tags, 'id') || identifyOption(written, patterns), written);
}

/** As `hostFor`, and it notes in the telling each thing about the player that the story is told. */
export function recordingHost(ctx: SpeechContext, telling: Telling): StoryHost {
	const host = hostFor(ctx, telling.fields);
	return {
		...host,
		ask(question, name) {
			const answer = host.ask(question, name);
			const subject = subjectOf(ctx, question, String(name), answer);
			if (subject && !telling.about?.includes(subject)) telling.about = [...(telling.about ?? []), subject];
			return answer;
		}
	};
}

function subjectOf(
	{ speech }: SpeechContext,
	question: Question,
	name: string,
	answer?: Value
): string | undefined {
	if (question === 'fact' && BIRTHDAY_FACTS.includes(name))
		return answer === false || answer === -1 ? undefined : BIRTHDAY;
	const key =
		question === 'recall' ? name : question === 'fact' && /^(?:memory|noted)\.(.*)/s.exec(name)?.[1];
	return key && own(speech.notes, key) ? `noted.${key}` : undefined;
}
