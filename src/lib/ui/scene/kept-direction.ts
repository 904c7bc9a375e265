import type { Game } from '../../game/game';
import { UNDIRECTED, type Direction } from './direction';

// Cues are events, and the save holds none. So that a reload finds the stage as it was, the tab keeps them.
const KEY = 'heartwood.direction';

function tellingId({ ctx }: Game): string | undefined {
	const { floor } = ctx.speech;
	return floor && `${floor.progress.storylet}@${floor.startedAt}`;
}

export function keepDirection(game: Game, direction: Direction): void {
	try {
		sessionStorage.setItem(KEY, JSON.stringify({ telling: tellingId(game), direction }));
	} catch {
		// Without storage the next cue puts the picture right.
	}
}

export function keptDirection(game: Game): Direction {
	try {
		const { telling, direction } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
		return telling && telling === tellingId(game) ? direction : UNDIRECTED;
	} catch {
		return UNDIRECTED;
	}
}
