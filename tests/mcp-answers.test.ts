import { describe, expect, it } from 'vitest';
import { readExportFile, stateIn } from '../src/cli/exported-game';
import { summaries } from '../src/cli/mcp/summaries';
import { tools } from '../src/cli/mcp/tools';
import { Game } from '../src/lib/game/game';
import { TurnTaker } from '../src/lib/playtest/turns';
import { distance, NODES } from '../src/lib/world/map/hex';
import { chart } from '../src/lib/world/map/sight';
import { shipped } from './story/shipped';
import { ask, erect, give, standAt } from './support/world';

const { data } = shipped;
const LATE = 'tests/saves/released-2/day-70.json';

const newGame = () => Game.create(shipped, { seed: 1, intro: true });
const lateGame = () => Game.adopt(shipped, stateIn(LATE, readExportFile(LATE), data));

/** The late game with all that makes an answer grow, seen from the highest place. */
function fullGame() {
	const game = lateGame();
	standAt(game, 'lookout');
	give(game, Object.fromEntries(Object.keys(data.items).flatMap((id) => (id === 'AXE' ? [] : [[id, 1]]))));
	game.act((ctx) => {
		const { world, daily } = ctx;
		for (const node of NODES) chart(ctx, node);
		world.learned = Object.keys(data.recipes);
		daily.ornaments = Object.fromEntries(Object.keys(data.ornaments).map((id) => [id, { stamp: 0 }]));
		const plays = Object.keys(data.productions);
		const remarks = Array(8).fill({ points: 1, text: 'The scenery stood up, and so did most of the house.' });
		const opened = { verdict: 'hit', stamp: 0 };
		daily.theatre.found = plays;
		daily.theatre.past = [...plays, ...plays].map((play) => ({
			play,
			star: 'odo',
			told: [],
			made: {},
			remarks,
			opened
		}));
	});
	return game;
}

function play(game: Game) {
	const player = new TurnTaker(game);
	const call = (name: string, args = {}) => tools.get(name).take(player, args);
	return { game, call, read: (name: string, args = {}) => call(name, args).result };
}

const READING = [...tools].filter(([, { reads }]) => reads).map(([name]) => name);
const argsFor = (name: string) => (name === 'inspect' ? { targetType: 'ITEM', targetId: 'AXE' } : {});

describe.each([
	['a new game', newGame],
	['a late game', lateGame],
	['a game with everything', fullGame]
])('in %s', (_, begin) => {
	const { game, call, read } = play(begin());

	it.each(READING)('%s answers in under 4 kB, and changes nothing', (name) => {
		// What was said on the way in comes with the first answer only.
		call('get_facts');
		const before = JSON.stringify(game.save());
		const answer = call(name, argsFor(name));
		expect(answer.rejected).toBeUndefined();
		expect(Buffer.byteLength(JSON.stringify(answer))).toBeLessThan(4000);
		expect(JSON.stringify(game.save()) === before).toBe(true);
	});

	it.each(Object.keys(summaries))('%s with `full` gives the result of the command', (name) => {
		expect(read(name, { full: true })).toEqual(ask(game, { do: name }));
	});

	it('lists every recipe with its needs and its station, and gives any one in detail', () => {
		const [whole, { madeAt, hasMaterials }] = [ask(game, { do: 'get_recipes' }), read('get_recipes')];
		expect(Object.values(madeAt).flatMap(Object.keys)).toHaveLength(whole.length);
		for (const recipe of whole) {
			const { recipeId } = recipe;
			const { station = 'anywhere', needs } = data.recipes[recipeId];
			expect(madeAt[station][recipeId]).toEqual(needs);
			expect(hasMaterials.includes(recipeId)).toBe(recipe.hasMaterials);
			expect(read('get_recipes', { recipeId })).toEqual(recipe);
		}
	});

	it('lists every named place, the nearest source of each resource, and all that is in sight', () => {
		const [{ nodes, here }, map, look] = [ask(game, { do: 'get_map' }), read('get_map'), read('look_around')];
		for (const node of nodes) {
			const { nodeId, place, name, resources, visited, inSight } = node;
			if (place !== 'wild') expect(map.places).toContainEqual({ nodeId, place, name });
			for (const item of resources)
				expect(distance(here, map.resources[item][0])).toBeLessThanOrEqual(distance(here, nodeId));
			expect(map.unvisited.includes(nodeId)).toBe(!visited);
			expect([here, ...look.visible.map(({ nodeId }) => nodeId), ...look.fartherOff].includes(nodeId)).toBe(
				inSight
			);
		}
		expect(map.unseen).toBe(NODES.length - nodes.length);
		expect(read('get_map', { nodeId: nodes[0].nodeId })).toEqual(nodes[0]);
	});
});

describe('a short answer', () => {
	it('tells what is carried, worn, dropped and stored, in ids that the commands take', () => {
		const { game, call, read } = play(newGame());
		call('skip');
		const chestId = erect(game, 'STORAGE_CHEST');
		give(game, { BOW: 3, MONSTER_MEAT: 1, STONE: 5 });
		call('drop', { itemId: 'STONE', quantity: 2 });
		call('deposit_to_chest', { chestId, itemId: 'BOW', quantity: 1 });
		const loadout = read('get_loadout');
		expect(loadout).toMatchObject({
			carried: { AXE: 1, BOW: 2, MONSTER_MEAT: 1, STONE: 3 },
			worn: { MAIN_HAND: 'AXE' },
			fits: { MAIN_HAND: ['BOW'] },
			uses: { MONSTER_MEAT: expect.stringMatching(/^eat, hunger [\d.]+, monster food$/) },
			ground: { STONE: 2 },
			chest: { id: chestId, items: { BOW: 1 } }
		});
		const bows = read('get_loadout', { itemId: 'BOW' });
		expect([bows.carried.length, bows.ground.length, bows.chest.length]).toEqual([2, 0, 1]);
		call('equip_item', { instanceId: bows.carried[1].id, slot: 'MAIN_HAND' });
		expect(read('get_loadout').worn.MAIN_HAND).toBe('BOW');
		expect(read('look_around').current.groundItems).toContainEqual({
			dropId: 'STONE',
			itemId: 'STONE',
			quantity: 2
		});
		expect(read('get_map').buildings.STORAGE_CHEST).toEqual([game.ctx.world.node]);
	});

	it('gives the clue to each visitor until it is met, and then its name', () => {
		const { game, read } = play(lateGame());
		const [first, ...others] = ask(game, { do: 'get_camp' }).almanac.map(({ clue }) => clue);
		const [id, { name }] = Object.entries(data.visitors).find(([, { clue }]) => clue === first);
		game.ctx.daily.visitors = { [id]: { first: 0, last: 0, calls: 1, friend: false } };
		expect(read('get_camp')).toMatchObject({ clues: others, met: [name] });
	});

	it('counts the first nights, and gives a play’s notices when asked', () => {
		const { read } = play(fullGame());
		const plays = Object.keys(data.productions);
		expect(read('get_production')).toMatchObject({
			firstNights: 2 * plays.length,
			past: { 0: { play: plays.at(-1) } }
		});
		const night = { play: plays[0], notice: { length: 8 } };
		expect(read('get_production', { play: plays[0] })).toMatchObject([night, night]);
	});

	it('keeps the opening when the first call asks for something unknown', () => {
		const answer = play(newGame()).call('get_recipes', { recipeId: 'CAKE' });
		expect([answer.rejected.reason, answer.result]).toEqual(['InvalidArguments', undefined]);
		expect(answer.speech.map(({ text }) => text)).toContain('Cold hands. Who let you in?');
	});
});
