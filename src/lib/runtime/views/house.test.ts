import { describe, expect, test } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { shippedStories } from '../../../tooling/shipped-content';
import type { Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import { playStorylet } from '../../speech/director/rehearsal';
import { Library } from '../../story/library';
import { marksOf } from '../../../../tests/support/puppets';
import { compose } from '../../art/house';
import { followDirection, undirected } from './direction';
import type { HouseModel } from '../../art/house/model';
import { readHouse } from './house';

const library = new Library(shippedStories());
const staged = library.storylets.filter(
	({ on, cutscene }) => cutscene ?? (on.includes('tale') || on.includes('stage'))
);

/** Taps through a storylet with all the neighbours listening, taking first choices. Gives each line with its picture. */
function watch(id: string): { actor: string; text: string; model: HouseModel }[] {
	const game: Game = silentGame();
	game.setLibrary(library);
	game.setOptions({ tapToGoOn: true });
	game.act(({ world }) => {
		for (const neighbour of Object.values(world.neighbours))
			Object.assign(neighbour, { node: world.node, met: true, lingersUntil: 400 });
	});
	const lines = [];
	let direction = undirected(id);
	let events: TimedEvent[] = game.act((ctx) => playStorylet(ctx, id));
	while (game.ctx.speech.floor?.progress.storylet === id) {
		direction = followDirection(game, events, direction);
		const line = events.findLast((event) => event.type === 'speech');
		if (line) lines.push({ ...line, model: readHouse(game, direction) });
		if (game.fact('choosing')) events = game.command({ do: 'choose', index: 0 });
		else events = game.whyNot({ do: 'hurry' }) ? game.advance(0.25) : game.command({ do: 'hurry' });
	}
	return lines;
}

const inSight = (model: HouseModel) => compose(model).cutouts.flatMap(({ piece = {} }) => marksOf(piece));

test.each(staged.map(({ id }) => id))('in %s whoever speaks is in the picture, once', (id) => {
	const lines = watch(id);
	const unseen = lines.filter(
		({ actor, model }) => inSight(model).filter((mark) => mark === actor).length !== 1
	);
	expect(lines).not.toHaveLength(0);
	expect(unseen.map(({ actor, text }) => `${actor}: ${text}`)).toEqual([]);
});

describe('the opening', () => {
	const lines = watch('prompter.opening');

	test('keeps the Prompter for the line of his exit, and no longer', () => {
		expect(lines.slice(-2).map(({ model }) => inSight(model).includes('prompter'))).toEqual([true, false]);
	});

	test('closes in only on the lines that ask for it', () => {
		expect(lines.filter(({ model }) => model.closeUp).map(({ text }) => text)).toEqual([
			'Cold hands. Who let you in?',
			'The axe is talking.'
		]);
	});
});
