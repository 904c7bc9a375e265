import { render } from 'svelte/server';
import opening from 'virtual:heartwood/opening';
import { Game } from '$lib/game/game';
import { Library } from '$lib/story/library';
import { Shelf } from '$lib/story/volumes';
import { linesInView } from '$lib/runtime/views/lines';
import { compose } from '$lib/art/house';
import { undirected } from '$lib/runtime/views/direction';
import { readHouse } from '$lib/runtime/views/house';
import { data } from '$lib/runtime/session/data';
import FirstLine from './FirstLine.svelte';

/** The opening's first line and its picture as HTML, found by playing a new game that far. Only the build runs it. */
export function prerenderFirstLine(): string {
	const shelf = new Shelf();
	shelf.add(opening);
	const game = Game.create({ data, library: new Library(shelf.files) }, { seed: 1, intro: true });
	game.advance(data.speech.entranceSeconds);
	const [line] = linesInView(game);
	if (!line) return '';
	const picture = compose({ ...readHouse(game, undirected('')), timeOfYear: undefined });
	return render(FirstLine, { props: { picture, line } }).body;
}
