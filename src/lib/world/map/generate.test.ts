import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { shippedSources } from '../../../tooling/shipped-content';
import { BEASTS } from '../../character/forms/state';
import type { Game } from '../../game/game';
import { stocksAt } from '../work/resources';
import { exitsFrom } from './exits';
import { generateValley } from './generate';
import { adjacent, CENTRE, directionTo, distance, NODES } from './hex';
import { nodeOf, terrainIdAt } from './nodes';

const games = Array.from({ length: 150 }, (_, index) => silentGame(index * 7919 - 50_000));

const BEASTS_OWN = { beaver: 'logjam', moose: 'windgap', goose: 'needle' };

/** Every node that a woodcutter with nothing can walk or be rowed to. */
function reachable({ ctx }: Game): Set<number> {
	const reached = new Set([ctx.world.node]);
	for (const node of reached) for (const exit of exitsFrom(ctx, node, false)) reached.add(exit.node);
	return reached;
}

test('the valley is a hexagon of 127 nodes, with the six directions in order round its centre', () => {
	expect(NODES).toHaveLength(127);
	expect(adjacent(CENTRE).map((node) => directionTo(CENTRE, node))).toEqual([
		'northwest',
		'northeast',
		'west',
		'east',
		'southwest',
		'southeast'
	]);
});

test('a seed always gives the same valley, and another seed another', () => {
	expect(generateValley(data, 5)).toEqual(generateValley(data, 5));
	expect(generateValley(data, 5).terrain).not.toEqual(generateValley(data, 6).terrain);
});

test('every named place has a node of its own, on its terrain and at its distance from camp', () => {
	for (const { ctx } of games) {
		const misplaced = Object.entries(data.places).filter(
			([
				id,
				{
					terrain,
					distance: [least, most]
				}
			]) => {
				const hexes = distance(CENTRE, nodeOf(ctx, id));
				return hexes < least || hexes > most || terrainIdAt(ctx, nodeOf(ctx, id)) !== terrain;
			}
		);
		expect(misplaced.map(([id]) => id)).toEqual([]);
		expect(new Set(Object.values(ctx.world.valley.places)).size).toBe(Object.keys(data.places).length);
	}
});

test('the outlying places move none of the others', () => {
	const places = Object.fromEntries(Object.entries(data.places).filter(([, { outlying }]) => !outlying));
	for (const { ctx } of games) {
		const { valley } = ctx.world;
		expect(valley.places).toMatchObject(generateValley({ ...data, places }, valley.seed).places);
	}
});

test('the island is ringed by the lake', () => {
	for (const { ctx } of games) {
		expect(adjacent(nodeOf(ctx, 'island')).map((node) => terrainIdAt(ctx, node))).toEqual(
			Array(6).fill('lake')
		);
	}
});

test('every place can be reached, the ice house only once its door is found and a beast’s only by that beast', () => {
	for (const game of games) {
		const unreached = (): string[] => {
			const reached = reachable(game);
			return Object.keys(data.places).filter((place) => !reached.has(nodeOf(game.ctx, place)));
		};
		expect(unreached()).toEqual(['icehouse', ...Object.values(BEASTS_OWN)]);
		game.ctx.world.secrets.push('icehouse_door');
		for (const form of BEASTS) {
			game.ctx.character.form = form;
			expect(unreached()).toEqual(Object.values(BEASTS_OWN).filter((place) => place !== BEASTS_OWN[form]));
		}
		game.ctx.character.form = 'human';
		game.ctx.world.secrets.pop();
	}
});

test('all fifteen resources can be reached in every valley', () => {
	const fifteen = 'WOOD BERRY HERB MUSHROOM FISH HIDE FIBER CLAY PEAT SAND STONE ORE COAL GEM SALT'.split(
		' '
	);
	for (const game of games) {
		const offered = new Set([...reachable(game)].flatMap((node) => Object.keys(stocksAt(game.ctx, node))));
		expect(fifteen.filter((item) => !offered.has(item))).toEqual([]);
	}
});

test('everything that a recipe or building needs grows or lies at a named place, is left by a creature, is made, or is given in a story', () => {
	const places = Object.values(data.places);
	const gifts = shippedSources().sources.flatMap(({ text }) => [...text.matchAll(/give\("(\w+)", \d/g)]);
	const sources = [
		Object.fromEntries(gifts.filter(([, item]) => data.items[item!]?.story).map(([, item]) => [item, 1])),
		...places.flatMap(({ resources, items }) => [resources, items]),
		...Object.values(data.creatures).map(({ leaves }) => leaves),
		data.recipes
	];
	const needs = [
		...Object.values(data.recipes).map(({ needs }) => needs),
		...Object.values(data.buildings).flatMap(({ each, last }) => [each, last])
	];
	expect(needs.flatMap(Object.keys).filter((item) => !sources.some((source) => item in source))).toEqual([]);
});
