import { expect, test } from 'vitest';
import { giveItem } from '..';
import { types } from '../../../../tests/support/character';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { ask, become, erect, give, play, standAt } from '../../../../tests/support/world';
import { setMeter, stat } from '../../character';
import type { LookView } from '../views/look';
import type { PackView } from '../views/pack';
import { receive } from './pack';
import { SLOTS } from './state';

test('eating uses one up and stills hunger', () => {
	const game = silentGame();
	give(game, { BERRY: 2 });
	game.act((ctx) => setMeter(ctx, 'hunger', 50));
	expect(ofType(play(game, { do: 'consume', itemId: 'BERRY' }), 'ate')).toMatchObject([{ item: 'BERRY' }]);
	expect([game.fact('hunger'), game.fact('food')]).toEqual([62, 1]);
});

test('a remedy is used, not eaten', () => {
	const game = silentGame();
	give(game, { BANDAGE: 1 });
	const events = play(game, { do: 'consume', itemId: 'BANDAGE' });
	expect([ofType(events, 'used').length, ofType(events, 'ate').length]).toEqual([1, 0]);
});

test('monster meat does not count as food, and two helpings bring on the change', () => {
	const game = silentGame();
	give(game, { MONSTER_MEAT: 2 });
	expect(game.fact('food')).toBe(0);
	play(game, { do: 'consume', itemId: 'MONSTER_MEAT' });
	expect(types(play(game, { do: 'consume', itemId: 'MONSTER_MEAT' }))).toContain('form.changed');
});

test('a beaver can eat a log', () => {
	const game = silentGame();
	give(game, { WOOD: 1 });
	become(game, 'beaver');
	game.act((ctx) => setMeter(ctx, 'beaverness', 40));
	play(game, { do: 'consume', itemId: 'WOOD' });
	expect(game.fact('beaverness')).toBe(60);
});

test('a drink at the spring relieves 25 thirst', () => {
	const game = silentGame();
	game.act((ctx) => setMeter(ctx, 'thirst', 60));
	play(game, { do: 'drink' });
	expect(game.fact('thirst')).toBe(35);
});

test('the pack holds 5 kg for each point of strength', () => {
	const game = silentGame();
	game.ctx.character.attributes.strength = 13;
	give(game, { STONE: 2 });
	expect(ask<PackView>(game, { do: 'get_loadout' })).toMatchObject({ capacity: 65, weight: 5 });
});

test('what is dropped stays where it fell, and is picked up by the id that look_around gives', () => {
	const game = silentGame();
	give(game, { WOOD: 5 });
	play(game, { do: 'drop', itemId: 'WOOD', quantity: 3 });
	standAt(game, 'stage');
	expect(game.fact('at_hand.WOOD')).toBe(2);
	standAt(game, 'camp');
	const pile = ask<LookView>(game, { do: 'look_around' }).current.groundItems.find(
		({ itemId }) => itemId === 'WOOD'
	);
	play(game, { do: 'pickup', dropId: pile?.dropId });
	expect(game.fact('has.WOOD')).toBe(5);
});

test('pickup takes as much of a pile as fits', () => {
	const game = silentGame();
	give(game, { WOOD: 60 });
	play(game, { do: 'drop', itemId: 'WOOD', quantity: 60 });
	expect(ofType(play(game, { do: 'pickup', dropId: 'WOOD' }), 'picked_up')).toMatchObject([{ amount: 48 }]);
});

test('a chest takes exactly 50 kg, and gives it back', () => {
	const game = silentGame();
	const goods = { chestId: erect(game, 'STORAGE_CHEST'), itemId: 'BERRY' };
	give(game, { BERRY: 500 });
	play(game, { do: 'deposit_to_chest', ...goods, quantity: 500 });
	play(game, { do: 'withdraw_from_chest', ...goods, quantity: 20 });
	expect([game.fact('has.BERRY'), game.fact('at_hand.BERRY')]).toEqual([20, 500]);
});

test.each(SLOTS)('something can be put on and taken off at %s', (slot) => {
	const game = silentGame();
	const item = Object.keys(data.recipes).find((id) => data.items[id]?.gear?.slots.includes(slot)) ?? '';
	give(game, { [item]: 1 });
	play(game, { do: 'equip_item', instanceId: item, slot });
	expect(game.fact(`wearing.${item}`)).toBe(true);
	play(game, { do: 'unequip_slot', slot });
	expect([game.fact(`wearing.${item}`), game.fact(`has.${item}`)]).toEqual([false, 1]);
});

test('emptying an empty slot says that it was empty', () => {
	expect(ask(silentGame(), { do: 'unequip_slot', slot: 'HELMET' })).toMatchObject({ kind: 'empty' });
});

test('a two-handed weapon empties and locks the off hand', () => {
	const game = silentGame();
	give(game, { SHIELD: 1, SPEAR: 1 });
	play(game, { do: 'equip_item', instanceId: 'SHIELD', slot: 'OFF_HAND' });
	play(game, { do: 'equip_item', instanceId: 'SPEAR', slot: 'MAIN_HAND' });
	expect(ask<PackView>(game, { do: 'get_loadout' }).slots).toContainEqual({
		slot: 'OFF_HAND',
		item: null,
		locked: true
	});
});

test('rarer gear does more, and does nothing once dropped', () => {
	const game = silentGame();
	game.act((ctx) => receive(ctx, 'WALKING_BOOTS', 1, 'rare'));
	play(game, { do: 'equip_item', instanceId: 'WALKING_BOOTS', slot: 'BOOTS' });
	expect(stat(game.ctx, 'travel_speed')).toBeCloseTo(1 + 0.2 * 1.3);
	play(game, { do: 'drop', itemId: 'WALKING_BOOTS' });
	expect(stat(game.ctx, 'travel_speed')).toBe(1);
});

test('a spare is dropped before the one that is worn', () => {
	const game = silentGame();
	give(game, { FUR_HAT: 2 });
	play(game, { do: 'equip_item', instanceId: 'FUR_HAT', slot: 'HELMET' });
	play(game, { do: 'drop', itemId: 'FUR_HAT' });
	expect(game.fact('wearing.FUR_HAT')).toBe(true);
});

test('a story that gives a story item brings the only one from where it lay', () => {
	const game = silentGame();
	give(game, { PIP: 3 });
	standAt(game, 'smithy');
	expect([game.fact('at_hand.PIP'), game.fact('here.pip'), game.fact('met.pip')]).toEqual([1, true, true]);
});

test('a story takes away no more than there is, and cannot give what does not exist', () => {
	const game = silentGame();
	give(game, { WOOD: 2 });
	give(game, { WOOD: -5 });
	expect(game.fact('has.WOOD')).toBe(0);
	expect(giveItem(game.ctx, 'constructor', 1)).toBe(false);
});
