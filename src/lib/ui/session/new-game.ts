import { Game } from '$lib/game/game';
import { data } from './data';

export function newGame(): Game {
	return Game.create({ data }, { seed: Math.floor(Math.random() * 2 ** 31), intro: true });
}
