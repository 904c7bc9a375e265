import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { data as schemas } from '../../src/lib/speech/cast/data';
import { murmur } from '../../src/lib/ui/sound/voices';
import { giveItem } from '../../src/lib/world';
import { data } from '../support/game';

/** The parts that the rules themselves give out. */
const PRINCIPALS = ['maud', 'woodcutter', 'prompter', 'note', 'guest'];
const DRAWINGS = /[\\/](art|pictures)[\\/]/;

test('no source outside the drawings names a neighbour or a talking thing', () => {
	const others = Object.keys(data.cast).filter((id) => !PRINCIPALS.includes(id));
	expect(others).toEqual(expect.arrayContaining(['odo', 'wren', 'tam', 'pip']));
	const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
		.map((path) => join('src', path))
		.filter((path) => /(?<!\.test)\.(ts|svelte|css)$/.test(path) && !DRAWINGS.test(path));
	const naming = sources.filter((path) => {
		const words = readFileSync(path, 'utf8').match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? [];
		return words.some((word) => others.includes(word.toLowerCase()));
	});
	expect(naming).toEqual([]);
});

test('a new member of the cast needs only a name to have a voice, and a story item to be carried', () => {
	const added = v.parse(
		schemas.cast(() => v.string()),
		{ hester: { name: 'Hester', item: 'COSTUME_GUEST' } }
	);
	const game = Game.create({ data: { ...data, cast: { ...data.cast, ...added } } }, { seed: 1 });
	const known = () => [game.fact('here.hester'), game.fact('met.hester')];
	expect(known()).toEqual([false, false]);
	game.act((ctx) => giveItem(ctx, 'COSTUME_GUEST', 1));
	expect(known()).toEqual([true, true]);
	expect(
		murmur({ speaker: 'Hester', actor: 'hester', text: 'Good day.', voice: 'normal' }, game.ctx.data)
	).toHaveLength(2);
});
