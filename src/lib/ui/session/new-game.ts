import data from 'virtual:heartwood/bare-data';
import { Game } from '$lib/game/game';

export function newGame(): Game {
	return Game.create({ data }, { seed: Math.floor(Math.random() * 2 ** 31), intro: true });
}
