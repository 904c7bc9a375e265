import opening from 'virtual:heartwood/opening';
import type { HouseModel } from '../../art/house/model';
import { Game } from '../../game/game';
import { Library } from '../../story/library';
import { Shelf } from '../../story/volumes';
import { data } from '../session/data';
import { undirected } from './direction';
import { readHouse } from './house';
import { linesInView, type Line } from './lines';

/** The opening's first line and its setting, found by playing a new game that far. Only the build runs it. */
export function readFirstLine(): { line?: Line; house: HouseModel } {
	const shelf = new Shelf();
	shelf.add(opening);
	const game = Game.create({ data, library: new Library(shelf.files) }, { seed: 1, intro: true });
	game.advance(data.speech.entranceSeconds);
	return { line: linesInView(game)[0], house: readHouse(game, undirected('')) };
}
