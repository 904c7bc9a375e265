import type { Beast } from '../../src/lib/character/forms/state';
import type { GameData } from '../../src/lib/game/context';
import { Game } from '../../src/lib/game/game';
import type { Command } from '../../src/lib/kernel/commands';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { giveItem } from '../../src/lib/world';
import { complete, layFoundation } from '../../src/lib/world/buildings/buildings';
import type { BuildingType } from '../../src/lib/world/buildings/state';
import { spawnCreature } from '../../src/lib/world/creatures/creatures';
import type { Goods } from '../../src/lib/world/items/state';
import { enter } from '../../src/lib/world/map/arrive';
import { adjacent, NODES } from '../../src/lib/world/map/hex';
import { nodeOf, placeIdAt, terrainIdAt } from '../../src/lib/world/map/nodes';
import { considerOffer } from '../../src/lib/world/neighbours/offers';
import { tradeView } from '../../src/lib/world/views/trade';
import { ofType } from './game';

// Ways to arrange the valley for a test.

/** Gives a command and waits for its job to land. A refusal fails the test. */
export function play(game: Game, command: Command): TimedEvent[] {
	const events = game.command(command);
	const [refusal] = ofType(events, 'rejected');
	if (refusal) throw new Error(`${command.do} was refused: ${refusal.reason}`);
	while (game.fact('busy')) events.push(...game.advance(0.25));
	return events;
}

/** The answer to a command that only reads. */
export function ask<Answer>(game: Game, command: Command): Answer {
	return ofType(play(game, command), 'result')[0]?.result as Answer;
}

export function give(game: Game, goods: Goods): TimedEvent[] {
	return game.act((ctx) => Object.entries(goods).forEach(([item, count]) => giveItem(ctx, item, count)));
}

/** Puts the woodcutter at a named place or a node at once. */
export function standAt(game: Game, where: string | number): TimedEvent[] {
	return game.act((ctx) => enter(ctx, typeof where === 'string' ? nodeOf(ctx, where) : where, true));
}

/** An unnamed node of some terrain, with no named place beside it if that can be had. */
export function wild({ ctx }: Game, terrain: string): number {
	const isWild = (node: number): boolean => placeIdAt(ctx, node) === 'wild';
	const nodes = NODES.filter((node) => isWild(node) && terrainIdAt(ctx, node) === terrain);
	const node = nodes.find((node) => adjacent(node).every(isWild)) ?? nodes[0];
	if (node === undefined) throw new Error(`This valley has no wild ${terrain}.`);
	return node;
}

/** A node beside the woodcutter's that is unnamed dry land. */
export function nextDoor({ ctx }: Game): number {
	const isOpen = (node: number): boolean =>
		placeIdAt(ctx, node) === 'wild' && terrainIdAt(ctx, node) !== 'lake';
	const node = adjacent(ctx.world.node).find(isOpen);
	if (node === undefined) throw new Error('There is no open land beside this place.');
	return node;
}

export function become(game: Game, form: Beast): TimedEvent[] {
	const itemId = `IDOL_${form.toUpperCase()}`;
	give(game, { [itemId]: 1 });
	return play(game, { do: 'consume', itemId });
}

/** Raises a finished building here, and returns its id. */
export function erect({ ctx }: Game, type: BuildingType): string {
	const building = layFoundation(ctx, type, ctx.world.node);
	complete(ctx, building);
	return building.id;
}

/** Returns the creature's id. */
export function summon(game: Game, kind: string, node = game.ctx.world.node): string {
	let id = '';
	game.act((ctx) => (id = spawnCreature(ctx, kind, node).id));
	return id;
}

/** Lets time pass until an event happens, and returns everything up to it. */
export function until(game: Game, type: TimedEvent['type'], seconds: number): TimedEvent[] {
	const events: TimedEvent[] = [];
	for (let waited = 0; waited < seconds; waited++) {
		const latest = game.advance(1);
		events.push(...latest);
		if (latest.some((event) => event.type === type)) return events;
	}
	throw new Error(`No ${type} within ${seconds} seconds.`);
}

/** The same game, saved and then loaded by a release whose data has been edited. */
export function withEditedData(game: Game, edit: (data: GameData) => void): Game {
	const data = structuredClone(game.ctx.data);
	edit(data);
	return Game.load({ data, library: game.ctx.library }, game.save());
}

/** Has a neighbour think it over until they make an offer, and returns its id. */
export function coaxOffer(game: Game, who = 'odo'): string | undefined {
	for (let tries = 0; tries < 200 && !game.fact('offer_open'); tries++)
		game.act((ctx) => considerOffer(ctx, who));
	return tradeView(game.ctx).offers[0]?.tradeId;
}
