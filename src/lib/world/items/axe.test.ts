import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { ask, become, erect, give, play, standAt, until } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import type { MapView } from '../views/map';

const drop = { do: 'drop', itemId: 'AXE' };
const whereabouts = (game: Game): unknown[] => ['axe', 'axe_held', 'axe_near'].map((fact) => game.fact(fact));

test('she starts in the hand, can be packed, and is drawn again for a chop', () => {
	const game = silentGame();
	expect(whereabouts(game)).toEqual(['hand', true, true]);
	expect(types(play(game, { do: 'unequip_slot', slot: 'MAIN_HAND' }))).toContain('axe.packed');
	expect(whereabouts(game)).toEqual(['pack', true, true]);
	expect(types(play(game, { do: 'harvest', itemId: 'WOOD' }))).toContain('axe.drawn');
	expect(game.fact('axe')).toBe('hand');
});

test('dropped, she is near but not held; picked up, she is back in the hand', () => {
	const game = silentGame();
	expect(types(play(game, drop))).toContain('axe.dropped');
	expect(whereabouts(game)).toEqual(['ground', false, true]);
	give(game, { STONE: 100 });
	expect(types(play(game, { do: 'pickup', dropId: 'AXE' }))).toContain('axe.picked_up');
	expect(game.fact('axe')).toBe('hand');
});

test('she can be shut in a chest and taken out', () => {
	const game = silentGame();
	const axe = { chestId: erect(game, 'STORAGE_CHEST'), itemId: 'AXE', quantity: 1 };
	expect(types(play(game, { do: 'deposit_to_chest', ...axe }))).toContain('axe.stored');
	expect(whereabouts(game)).toEqual(['chest', false, true]);
	play(game, { do: 'withdraw_from_chest', ...axe });
	expect(game.fact('axe')).toBe('hand');
});

test('she is told of being left while still in earshot, and of how long it was', () => {
	const game = silentGame();
	play(game, drop);
	expect(types(game.command({ do: 'travel', place: 'stage' }))).toContain('axe.left');
	expect(game.fact('axe_near')).toBe(true);
	game.advance(24);
	expect(game.fact('axe_near')).toBe(false);
	expect(ofType(play(game, { do: 'travel', place: 'camp' }), 'axe.rejoined')).toMatchObject([
		{ seconds: 24 }
	]);
});

test('the map shows where she was left', () => {
	const game = silentGame();
	play(game, drop);
	standAt(game, 'stones');
	expect(
		ask<MapView>(game, { do: 'get_map' }).nodes.filter(({ keepsakes }) => keepsakes.includes('Maud'))
	).toMatchObject([{ place: 'camp' }]);
});

test('she stays with a beast, and is back in hand afterwards', () => {
	const game = silentGame();
	play(game, { do: 'unequip_slot', slot: 'MAIN_HAND' });
	become(game, 'goose');
	play(game, { do: 'travel', place: 'stage' });
	expect(whereabouts(game)).toEqual(['beast', false, true]);
	until(game, 'form.changed', 240);
	expect(game.fact('axe')).toBe('hand');
});

test('she refuses another owner, and nothing else in the offer changes hands', () => {
	const game = silentGame();
	standAt(game, 'wagon');
	give(game, { GEM: 1 });
	const events = play(game, {
		do: 'trade_offer',
		recipientId: 'odo',
		offer: { AXE: 1, GEM: 1 },
		request: { SALT: 1 }
	});
	expect(ofType(events, 'axe.refused_owner')).toMatchObject([{ who: 'odo' }]);
	expect(['axe', 'has.GEM', 'has.SALT'].map((fact) => game.fact(fact))).toEqual(['hand', 1, 0]);
});

test('she is jealous of another axe, but only if she sees it', () => {
	const [watching, absent] = [silentGame(), silentGame()];
	play(absent, drop);
	const jealousy = [watching, absent].map((game) => {
		standAt(game, 'smithy');
		return ofType(play(game, { do: 'pickup', dropId: 'PIP' }), 'axe.jealous').length;
	});
	expect(jealousy).toEqual([1, 0]);
});

test('rain falls on her once a shower, and not under a roof', () => {
	const [open, roofed] = [silentGame(), silentGame()];
	erect(roofed, 'SHELTER');
	const wettings = [open, roofed].map((game) => {
		play(game, drop);
		game.returnAfter(600);
		const events = [
			...until(game, 'rain.started', 520),
			...play(game, { do: 'pickup', dropId: 'AXE' }),
			...play(game, drop)
		];
		return ofType(events, 'axe.rained_on').length;
	});
	expect(wettings).toEqual([1, 0]);
});

test('no story can take her away, or make a second', () => {
	const game = silentGame();
	give(game, { AXE: -1 });
	give(game, { AXE: 2 });
	expect(game.fact('has.AXE')).toBe(1);
});
