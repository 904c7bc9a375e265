import type { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { isMood, type Mood } from '../../art/puppets/maud';

/** What the earlier lines of a telling have left in force, besides the scenery that the game saves. */
export interface Direction {
	/** Names the telling. */
	telling: string;
	/** Those who have spoken, in order. */
	heard: string[];
	/** Those whose last line had the tag `animation: exit`. */
	gone: string[];
	closeUp: boolean;
	snow: boolean;
	mood?: Mood;
}

export function undirected(telling: string): Direction {
	return { telling, heard: [], gone: [], closeUp: false, snow: false };
}

function direct(direction: Direction, event: TimedEvent): Direction {
	const { heard, gone } = direction;
	if (event.type === 'speech') {
		const { actor, mood } = event;
		return {
			...direction,
			heard: [...new Set([...heard, actor])],
			gone: gone.filter((other) => other !== actor),
			mood: actor === 'maud' && isMood(mood) ? mood : direction.mood
		};
	}
	// A cutscene has a cue of its own before its first line, which would leave a writer no way to close in.
	if (event.type !== 'cue' || !heard.length) return direction;
	return {
		...direction,
		gone: event.animation === 'exit' ? [...gone, event.actor] : gone,
		closeUp: event.camera ? event.camera === 'close' : direction.closeUp,
		snow: direction.snow || event.animation === 'snow'
	};
}

/** The direction after a turn's events. A telling that is met part-way, as after a reload, has what the tab kept. */
export function followDirection(game: Game, events: TimedEvent[], before?: Direction): Direction {
	const telling = tellingId(game);
	if (!game.fact('lights_down')) return undirected('');
	const begun = events.findLastIndex(({ type }) => type === 'story.started');
	const start = before?.telling === telling ? before : keptDirection(telling);
	const direction = events.slice(begun + 1).reduce(direct, start);
	if (direction !== start) keepDirection(direction);
	return direction;
}

export function tellingId({ ctx }: Game): string {
	const { floor } = ctx.speech;
	return floor ? `${floor.progress.storylet}@${floor.progress.seed}` : '';
}

// Cues are events, and the save holds none. So that a reload finds the stage as it was, the tab keeps them.
const KEY = 'heartwood.direction';

function keepDirection(direction: Direction): void {
	try {
		sessionStorage.setItem(KEY, JSON.stringify(direction));
	} catch {
		// Without storage the next cue puts the picture right.
	}
}

function keptDirection(telling: string): Direction {
	try {
		const kept = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
		return kept.telling === telling ? kept : undirected(telling);
	} catch {
		return undirected(telling);
	}
}
