import type { TimedEvent } from '../../kernel/events';
import type { Library } from '../../story/library';

/** Something that has come up in a pack: a storylet's start, a line by its id, or an option by its words. */
export type Hearing = [kind: 'began' | 'line' | 'option', storylet: string, what: string];

/** Makes a listener to one game, which knows from one batch of events to the next whose choice is waiting. */
export function listener(): (events: readonly TimedEvent[], library: Library) => Hearing[] {
	let telling = '';
	const hear = (event: TimedEvent): Hearing[] => {
		if (event.type === 'story.started') return [['began', (telling = event.storylet), '']];
		if (event.type === 'speech') return [['line', (telling = event.storylet || telling), event.line]];
		return event.type === 'chose' ? [['option', telling, event.text]] : [];
	};
	return (events, library) => events.flatMap(hear).filter(([, storylet]) => library.fileOf(storylet)?.pack);
}
