import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { become, erect, give, play, standAt, until } from '../../../../tests/support/world';
import { buildingPlans } from '../views/making';

const STEPS = {
	CAMPFIRE: 5,
	FARM_PLOT: 6,
	ROAD: 6,
	STORAGE_CHEST: 8,
	WOODEN_WALL: 8,
	WORKBENCH: 10,
	SHELTER: 12,
	ALCHEMY_TABLE: 12,
	WELL: 14,
	FORGE: 15,
	BRIDGE: 16
};

test.each(Object.entries(STEPS))('%s takes %i steps and the materials that its plan lists', (type, steps) => {
	const game = silentGame();
	standAt(game, 'ferry');
	const needs = buildingPlans(game.ctx).find((plan) => plan.type === type)?.toFinish ?? [];
	give(game, Object.fromEntries(needs.map(({ itemId, quantity }) => [itemId, quantity])));
	const events = Array.from({ length: steps }, () => play(game, { do: 'build', type })).flat();
	expect(ofType(events, 'building.progressed')).toHaveLength(steps - 1);
	expect(ofType(events, 'building.constructed')).toMatchObject([{ building: type }]);
	expect(game.fact(`building_here.${type}`)).toBe(true);
	expect(needs.filter(({ itemId }) => game.fact(`has.${itemId}`))).toEqual([]);
});

test('a half-built thing waits where it was begun, and a second is begun elsewhere', () => {
	const game = silentGame();
	give(game, { WOOD: 3 });
	const step = (place: string): number | undefined => {
		standAt(game, place);
		return ofType(play(game, { do: 'build', type: 'WORKBENCH' }), 'building.progressed')[0]?.step;
	};
	expect([step('camp'), step('stage'), step('camp')]).toEqual([1, 1, 2]);
});

test('a beaver can build', () => {
	const game = silentGame();
	give(game, { WOOD: 1 });
	become(game, 'beaver');
	expect(types(play(game, { do: 'build', type: 'SHELTER' }))).toContain('building.progressed');
});

test('a well gives water on dry ground', () => {
	const game = silentGame();
	standAt(game, 'stage');
	erect(game, 'WELL');
	expect(types(play(game, { do: 'drink' }))).toContain('drank');
});

test('the first fire lasts the first night, warns, and dies', () => {
	const game = silentGame();
	game.advance(480);
	expect(game.fact('fire_lit')).toBe(true);
	expect(types(until(game, 'fire.died', 480))).toContain('fire.low');
	expect(game.fact('fire_lit')).toBe(false);
});

test('tend_fire relights a dead fire with a log, and saves the coal', () => {
	const game = silentGame();
	game.ctx.world.buildings[0].fuel = 0;
	give(game, { COAL: 1, WOOD: 1 });
	expect(ofType(play(game, { do: 'tend_fire' }), 'fire.tended')).toMatchObject([{ relit: true }]);
	expect(['fire_fuel', 'has.WOOD', 'has.COAL'].map((fact) => game.fact(fact))).toEqual([120, 0, 1]);
});

test('rain burns an open fire twice as fast as a sheltered one', () => {
	const [open, sheltered] = [silentGame(), silentGame()];
	erect(sheltered, 'SHELTER');
	for (const game of [open, sheltered]) {
		game.ctx.world.raining = true;
		game.advance(50);
	}
	expect([open.fact('fire_fuel'), sheltered.fact('fire_fuel')]).toEqual([500, 550]);
});
