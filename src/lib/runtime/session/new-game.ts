import { Game } from '$lib/game/game';
import { localTimeOf } from '$lib/storage/device/wall-clock';
import { data } from './data';

export function newGame(): Game {
	const game = Game.create(
		{ data },
		{ seed: Math.floor(Math.random() * 2 ** 31), intro: true, now: localTimeOf(Date.now()) }
	);
	Object.assign(game.ctx.options, { tapToGoOn: true });
	return game;
}
