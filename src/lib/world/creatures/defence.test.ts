import { expect, test } from 'vitest';
import { ofType, silentGame } from '../../../../tests/support/game';
import { give, play, standAt, summon, until, wild } from '../../../../tests/support/world';
import { applyEffect, setStats } from '../../character';
import type { Game } from '../../game/game';

const SEEDS = Array.from({ length: 40 }, (_, index) => index + 1);

function threatened(
	seed: number,
	where: (game: Game) => number | string = (game) => wild(game, 'forest')
): Game {
	const game = silentGame(seed);
	standAt(game, where(game));
	summon(game, 'wolf');
	until(game, 'creature.threatens', 10);
	return game;
}

/** The share of games in which the wolf goes without having struck. */
function escapes(ploy: (game: Game) => unknown, where?: (game: Game) => string): number {
	const unharmed = SEEDS.filter((seed) => {
		const game = threatened(seed, where);
		ploy(game);
		return ofType(game.advance(20), 'creature.struck').length === 0 && !game.fact('in_danger');
	});
	return unharmed.length / SEEDS.length;
}

const hide = (game: Game): unknown => game.command({ do: 'hide' });

test('hiding from a wolf among trees mostly works, and standing there never does', () => {
	expect(escapes(hide)).toBeGreaterThan(0.7);
	expect(escapes(() => {})).toBe(0);
});

test('hiding works less well on the open moor, and less again with a lantern', () => {
	const onTheMoor = escapes(hide, () => 'moor');
	const lit = escapes(
		(game) => {
			give(game, { LANTERN: 1 });
			play(game, { do: 'equip_item', instanceId: 'LANTERN', slot: 'OFF_HAND' });
			hide(game);
		},
		() => 'moor'
	);
	expect(onTheMoor).toBeLessThan(escapes(hide));
	expect(lit).toBeLessThan(onTheMoor);
});

test('Stand Very Still calls off an attack', () => {
	const still = (game: Game): unknown => game.act((ctx) => applyEffect(ctx, ctx.character.self, 'unseen'));
	expect(escapes(still)).toBeGreaterThan(0.85);
});

test('a stealthy class is often not noticed in the first place', () => {
	const unnoticed = SEEDS.filter((seed) => {
		const game = silentGame(seed);
		standAt(game, wild(game, 'forest'));
		setStats(game.ctx.character.self, 'test', { stealth: 6 });
		summon(game, 'wolf');
		return ofType(game.advance(20), 'creature.threatens').length === 0;
	});
	expect(unnoticed.length / SEEDS.length).toBeGreaterThan(0.5);
});

test('a guard takes 35 % off a bite, and a swing of the axe drops it', () => {
	const game = threatened(1);
	setStats(game.ctx.character.self, 'test', { evasion: -100 });
	game.command({ do: 'guard' });
	expect(ofType(until(game, 'hurt', 8), 'hurt')[0]?.amount).toBeCloseTo(9 * 0.65);
	game.command({ do: 'attack', targetAgentId: 'wolf' });
	expect(game.fact('effect.guarding')).toBe(false);
});
