import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data, ofType, reloaded, silentGame } from '../../../tests/support/game';
import { erect, give, standAt } from '../../../tests/support/world';
import { commands } from '../game/catalogue';
import type { Game } from '../game/game';
import type { Command } from '../kernel/commands';
import { BUILDINGS } from './buildings/state';
import { contentsOf } from './items/bag';
import { SLOTS, type Goods } from './items/state';
import { allStores } from './items/stores';
import { VOLUMES } from './neighbours/data';

const GOODS = {
	WOOD: 20,
	STONE: 8,
	BERRY: 9,
	FIBER: 9,
	BOW: 2,
	SHIELD: 1,
	PIP: 1,
	MONSTER_MEAT: 3,
	IDOL_GOOSE: 1
};
const itemId = fc.constantFrom(...Object.keys(GOODS), 'AXE', 'HIDE', 'LANTERN', 'gear-1', 'toString', '');
const quantity = fc.oneof(
	{ arbitrary: fc.integer({ min: 1, max: 6 }), weight: 5 },
	fc.constantFrom(0, -1, 1.5, 60, NaN)
);
const goods = fc.dictionary(itemId, quantity, { maxKeys: 2 });
const who = fc.constantFrom('odo', 'odo', 'tam', 'player', 'constructor');
const chest = { chestId: fc.constant('storage_chest-1'), itemId, quantity };

function command(name: string, args: Record<string, fc.Arbitrary<unknown>> = {}): fc.Arbitrary<Command> {
	return fc.record({ ...args, do: fc.constant(name) });
}

const handling = fc.oneof(
	command('drop', { itemId, quantity }),
	command('pickup', { dropId: itemId }),
	command('deposit_to_chest', chest),
	command('withdraw_from_chest', chest),
	command('equip_item', { instanceId: itemId, slot: fc.constantFrom('MAIN_HAND', 'OFF_HAND') }),
	command('unequip_slot', { slot: fc.constantFrom(...SLOTS) }),
	command('trade_offer', { recipientId: who, offer: goods, request: goods }),
	command('trade_respond', { tradeId: fc.constantFrom('trade-1', 'trade-2'), accept: fc.boolean() })
);

const anything = fc.oneof(
	{ arbitrary: handling, weight: 3 },
	command('harvest', { itemId }),
	command('consume', { itemId }),
	command('craft', { recipeId: fc.constantFrom(...Object.keys(data.recipes)) }),
	command('build', { type: fc.constantFrom(...BUILDINGS) }),
	command('move', { nodeId: fc.integer({ min: -1, max: 127 }) }),
	command('travel', { place: fc.constantFrom(...Object.keys(data.places), 'valueOf') }),
	command('travel', { who }),
	command('attack', { targetAgentId: fc.constantFrom(...Object.keys(data.creatures)) }),
	command('say', { message: fc.string(), mode: fc.constantFrom(...VOLUMES) }),
	fc
		.constantFrom(
			'flee',
			'stop',
			'search',
			'ferry',
			'drink',
			'tend_fire',
			'respawn',
			'look_around',
			'get_map',
			'get_loadout'
		)
		.map((name) => ({ do: name }))
);

const seed = fc.integer({ min: 1, max: 1000 });
const turns = fc.array(fc.tuple(anything, fc.constantFrom(0, 0, 1, 6, 45)), { minLength: 20, maxLength: 40 });

function atMarket(seed: number): Game {
	const game = silentGame(seed);
	standAt(game, 'wagon');
	erect(game, 'STORAGE_CHEST');
	give(game, GOODS);
	return game;
}

function everything({ ctx }: Game): Goods {
	const total: Goods = {};
	for (const { bag } of [...allStores(ctx), ...Object.values(ctx.world.neighbours)]) {
		for (const [item, count] of Object.entries(contentsOf(bag))) total[item] = (total[item] ?? 0) + count;
	}
	return total;
}

test('a command that is refused, or only reads, changes nothing and gives a reason that it has declared', () => {
	const property = fc.property(seed, turns, (seed, turns) => {
		const game = atMarket(seed);
		for (const [command, seconds] of turns) {
			const before = JSON.stringify(game.save());
			const [refusal] = ofType(game.command(command), 'rejected');
			const definition = commands[command.do];
			if (refusal || definition?.reads) expect(JSON.stringify(game.save())).toBe(before);
			if (refusal) expect([...(definition?.rejections ?? []), 'InvalidArguments']).toContain(refusal.reason);
			game.advance(seconds);
		}
	});
	fc.assert(property, { numRuns: 40 });
});

test('trade, chests, drops and equipment neither make nor lose anything', () => {
	const property = fc.property(
		seed,
		fc.array(handling, { minLength: 40, maxLength: 80 }),
		(seed, commands) => {
			const game = atMarket(seed);
			const before = everything(game);
			game.advance(80);
			for (const command of commands) game.command(command);
			expect(everything(game)).toEqual(before);
		}
	);
	fc.assert(property, { numRuns: 60 });
});

test('whatever is done, there is one Maud, and saving at every turn changes nothing', () => {
	const property = fc.property(seed, turns, (seed, turns) => {
		const steady = atMarket(seed);
		let saved = atMarket(seed);
		for (const [command, seconds] of turns) {
			for (const game of [steady, saved]) {
				game.command(command);
				game.advance(seconds);
			}
			saved = reloaded(saved);
		}
		expect(saved.save()).toEqual(steady.save());
		expect(everything(steady).AXE).toBe(1);
	});
	fc.assert(property, { numRuns: 20 });
});
