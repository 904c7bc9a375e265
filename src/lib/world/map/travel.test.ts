import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { ofType, reloaded, silentGame } from '../../../../tests/support/game';
import {
	ask,
	become,
	erect,
	give,
	nextDoor,
	play,
	standAt,
	until,
	wild,
	withEditedData
} from '../../../../tests/support/world';
import { kill } from '../../character';
import { setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';
import type { LookView } from '../views/look';
import { routeView, type MapView } from '../views/map';
import { reachable } from './exits';
import { adjacent, distance, NODES } from './hex';
import { nodeOf, terrainIdAt } from './nodes';

/** The seconds that the step from camp to the stage takes. */
function stepToStage(game: Game): number {
	const start = game.ctx.clock.world;
	play(game, { do: 'travel', place: 'stage' });
	return game.ctx.clock.world - start;
}

test('a new game knows the camp, the six nodes round it, and the stage among them', () => {
	const game = silentGame();
	const { nodes, fog } = ask<MapView>(game, { do: 'get_map' });
	expect([nodes.length, fog.length]).toEqual([7, 120]);
	expect(nodes.map(({ place }) => place)).toEqual(expect.arrayContaining(['camp', 'stage']));
});

test('move takes one step, and the map keeps what was seen before', () => {
	const game = silentGame();
	const nodeId = nextDoor(game);
	expect(ofType(play(game, { do: 'move', nodeId }), 'moved')).toMatchObject([{ place: 'wild', first: true }]);
	const { nodes, here } = ask<MapView>(game, { do: 'get_map' });
	expect(here).toBe(nodeId);
	expect(nodes.filter(({ inSight }) => !inSight)).toHaveLength(3);
});

test('the map says when a node was first and last in sight', () => {
	const game = silentGame();
	game.advance(10);
	standAt(game, 'moor');
	game.advance(10);
	const camp = ask<MapView>(game, { do: 'get_map' }).nodes.find(({ place }) => place === 'camp');
	expect(camp).toMatchObject({ firstSeen: 0, lastSeen: 10 });
});

test('travel goes the whole way in one action, in the time that the map foretells', () => {
	const game = silentGame();
	const route = routeView(game.ctx, nodeOf(game.ctx, 'moor'));
	const events = play(game, { do: 'travel', place: 'moor' });
	expect(ofType(events, 'moved')).toHaveLength(route?.nodes.length ?? 0);
	expect(ofType(events, 'arrived').at(-1)).toMatchObject({ place: 'moor', first: true, t: route?.seconds });
});

test('stop ends a journey at the last node reached', () => {
	const game = silentGame();
	game.command({ do: 'travel', place: 'moor' });
	until(game, 'moved', 15);
	expect(types(game.command({ do: 'stop' }))).toContain('job.stopped');
	game.advance(30);
	expect(game.fact('camp_distance')).toBe(1);
});

test('a journey goes on after a save, and after an absence', () => {
	const game = silentGame();
	game.command({ do: 'travel', place: 'moor' });
	game.advance(2);
	const later = reloaded(game);
	later.returnAfter(3600);
	later.advance(60);
	expect(later.fact('place')).toBe('moor');
});

test('a height shows more of the valley', () => {
	const game = silentGame();
	standAt(game, 'lookout');
	const { visible, neighbours } = ask<LookView>(game, { do: 'look_around' });
	expect(Math.max(...visible.map(({ nodeId }) => distance(game.ctx.world.node, nodeId)))).toBe(4);
	expect(neighbours.length).toBeLessThanOrEqual(6);
});

test('rough ground can throw a walker back once, and never twice', () => {
	const game = withEditedData(silentGame(), ({ terrains }) => {
		entry(terrains, 'clearing').footing = { skills: ['WAYFARING'], level: 100, message: 'Oof.' };
	});
	const events = play(game, { do: 'travel', place: 'stage' });
	expect(ofType(events, 'stumbled')).toMatchObject([{ t: 4, message: 'Oof.' }]);
	expect(ofType(events, 'arrived')).toMatchObject([{ t: 8 }]);
});

test('a road halves the walk', () => {
	const game = silentGame();
	standAt(game, 'stage');
	erect(game, 'ROAD');
	standAt(game, 'camp');
	expect(stepToStage(game)).toBe(2);
});

test('an overloaded woodcutter is slow, not stuck', () => {
	const game = silentGame();
	give(game, { STONE: 500 });
	expect(stepToStage(game)).toBe(8);
});

test('the night slows a walker who has no light', () => {
	const [dark, lit] = [silentGame(), silentGame()];
	give(lit, { LANTERN: 1 });
	play(lit, { do: 'equip_item', instanceId: 'LANTERN', slot: 'OFF_HAND' });
	for (const game of [dark, lit]) game.act((ctx) => setTime(ctx, { phase: 'night' }));
	expect([stepToStage(dark), stepToStage(lit)]).toEqual([5, 4]);
});

test('a goose is quicker than a woodcutter', () => {
	const game = silentGame();
	become(game, 'goose');
	expect(stepToStage(game)).toBeLessThan(4);
});

test('a goose who changes back on the lake is washed ashore', () => {
	const game = silentGame();
	become(game, 'goose');
	standAt(game, 'ferry');
	play(game, { do: 'move', nodeId: lakeBeside(game) });
	expect(game.fact('terrain')).toBe('lake');
	until(game, 'form.changed', 240);
	expect(game.fact('terrain')).not.toBe('lake');
});

function lakeBeside({ ctx }: Game): number | undefined {
	return adjacent(ctx.world.node).find((node) => terrainIdAt(ctx, node) === 'lake');
}

test('a bridge opens the water beside it', () => {
	const game = silentGame();
	standAt(game, 'ferry');
	erect(game, 'BRIDGE');
	expect(types(play(game, { do: 'travel', place: 'island' }))).not.toContain('ferried');
	expect(game.fact('place')).toBe('island');
});

test('Wren rows the woodcutter to the island, and comes back for them when she has left', () => {
	const game = silentGame();
	standAt(game, 'ferry');
	expect(ofType(play(game, { do: 'ferry' }), 'ferried')).toMatchObject([{ place: 'island', t: 20 }]);
	expect(game.fact('here.wren')).toBe(true);
	until(game, 'parted', 120);
	play(game, { do: 'travel', place: 'camp' });
	expect(game.fact('place')).toBe('camp');
});

test('the dead come back at the safe place, with all that they carried', () => {
	const game = silentGame();
	standAt(game, 'hut');
	expect(ofType(play(game, { do: 'set_safe_node' }), 'safe_place.set')).toMatchObject([
		{ at: game.fact('node') }
	]);
	standAt(game, wild(game, 'forest'));
	give(game, { WOOD: 3 });
	game.act((ctx) => kill(ctx, ctx.character.self, 'test'));
	play(game, { do: 'respawn' });
	expect(['place', 'has.WOOD', 'axe'].map((fact) => game.fact(fact))).toEqual(['hut', 3, 'hand']);
	expect(ask(game, { do: 'get_status' })).toMatchObject({
		safeNodeId: game.fact('node'),
		location: { name: 'The hut' }
	});
});

test('the valley waits between unspawn and spawn', () => {
	const game = silentGame();
	standAt(game, 'stage');
	play(game, { do: 'unspawn' });
	game.advance(100);
	expect(game.whyNot({ do: 'search' })?.reason).toBe('NotInWorld');
	expect(ofType(play(game, { do: 'spawn' }), 'spawned')).toMatchObject([{ at: nodeOf(game.ctx, 'stage') }]);
	expect([game.fact('hunger'), game.fact('time_of_day')]).toEqual([150, 0]);
});

test.each([1, 2, 3])('what is reachable is just where `travel` would go (seed %i)', (seed) => {
	const game = silentGame(seed);
	for (const node of NODES) game.ctx.world.seen[node] = [0, 0];
	const allowed = NODES.filter((nodeId) => !game.whyNot({ do: 'travel', nodeId }));
	expect(allowed.length).toBeLessThan(NODES.length - 1);
	expect([...reachable(game.ctx)].sort((a, b) => a - b)).toEqual(allowed);
});
