import { readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { stateSchema } from '../../src/lib/game/state';
import { playBot } from '../../src/lib/playtest/bot/play';
import { FORMAT } from '../../src/lib/storage/saves/migrations';
import { openSave } from '../../src/lib/storage/saves/save';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data, silentGame } from '../support/game';
import { saveOf } from '../support/storage';
import { presentShape, shapeFile } from './shape';

it('has the shape recorded for this format: a change needs a migration (docs/saves.md)', () => {
	expect(presentShape()).toEqual(JSON.parse(readFileSync(shapeFile(FORMAT), 'utf8')));
});

it('has a migration for every shape that was recorded', () => {
	const shapes = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.shape.json'));
	expect(shapes).toHaveLength(FORMAT);
});

it.each([
	'world.axe.wet',
	'speech.regard.awardedAt',
	'character.self.body.wounds',
	'world.neighbours.odo.bag.gear',
	'timers.0.due'
])('refuses a save without %s, and names it', (path) => {
	const state = silentGame().save();
	const keys = path.split('.');
	delete keys.slice(0, -1).reduce((part, key) => part[key], state)[keys.at(-1)];
	expect(() => openSave(saveOf(state), data)).toThrow(`${path} is missing`);
});

it('describes every state that a careless game passes through, with no field left over', () => {
	const library = new Library(shippedStories());
	const met = new Set();
	playBot(
		{ data, library },
		{
			seed: 2,
			minutes: 150,
			temperament: 'careless',
			onEvent({ type }, game) {
				if (met.has(type)) return;
				met.add(type);
				const saved = game.save();
				expect(v.parse(stateSchema, saved), type).toEqual(saved);
			}
		}
	);
	expect(met.size).toBeGreaterThan(80);
});
