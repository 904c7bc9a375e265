import type { Game } from '../game/game';
import type { TimedEvent } from '../kernel/events';
import { translateLine, type SaidLine } from '../language/lines';
import type { Translator } from '../language/translator';
import { wordingOf, type Wording } from '../story/text/wording';

function shown(translator: Translator, line: SaidLine): Wording {
	return translateLine(translator, line) ?? wordingOf(line);
}

/** Has a game's lines take as long as their translations do to read. */
export function readIn(translator: Translator, { ctx }: Game): void {
	ctx.shownText = (line) => shown(translator, line).text;
}

/** An event as a player in that language would read it. Its ids stay as they are. */
export function translated(translator: Translator, { ctx }: Game, event: TimedEvent): TimedEvent {
	if (event.type === 'rejected') return { ...event, message: translator.text(event.message) };
	if (event.type === 'speech' || event.type === 'chose') {
		const { emphasis: _, ...rest } = { emphasis: undefined, ...event };
		const speaker = event.type === 'speech' && { speaker: translator.text(event.speaker) };
		return {
			...rest,
			...speaker,
			...shown(translator, { ...event, ...wordingOf(event) } as SaidLine)
		} as TimedEvent;
	}
	if (event.type !== 'choices') return event;
	const { progress, choices = [] } = ctx.speech.floor ?? {};
	const options = (event.options as string[]).map(
		(text, index) =>
			shown(translator, { text, storylet: progress?.storylet, record: choices[index]?.record }).text
	);
	return { ...event, options };
}
