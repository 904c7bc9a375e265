import { Game } from '$lib/game/game';
import type { TimedEvent } from '$lib/kernel/events';
import { localTimeOf } from '$lib/storage/device/wall-clock';
import { hasBuiltInPacks } from '../packs/built-in-packs';
import { data } from './data';

/** A game about to be played. */
export interface Start {
	game: Game;
	/** The wall-clock time up to which it has lived. */
	savedAt: number;
	/** A check that must pass before the game is saved. It throws if it fails. */
	tryOut?: () => void;
}

export function newStart(): Start {
	return { game: newGame(), savedAt: Date.now() };
}

export function newGame(): Game {
	const game = Game.create(
		{ data },
		{ seed: Math.floor(Math.random() * 2 ** 31), intro: true, now: localTimeOf(Date.now()) }
	);
	Object.assign(game.ctx.options, { tapToGoOn: true });
	return game;
}

/** A first visit's page came with the opening's first line on it, so the entrance before that line is not waited for. */
export function skipEntrance(game: Game): TimedEvent[] {
	// A site's own packs may open the game differently, and its page shows no line.
	return game.fact('in_cutscene') && !hasBuiltInPacks() ? game.advance(data.speech.entranceSeconds) : [];
}
