import { describe, expect, it } from 'vitest';
import { gameWith, reachLevel, refusal } from '../../../../tests/support/character';
import { data, ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { knot, libraryOf } from '../../../../tests/support/story';
import { Game } from '../../game/game';
import { gainsOf } from '../../playtest/worth';
import { nodeOf } from '../../world/map/nodes';
import { earn } from './rewards';
import type { RewardKind } from './state';
import { rewardsView } from './view';

function share(game: Game, kind: RewardKind, thing = ''): number {
	let paid = 0;
	game.act((ctx) => (paid = earn(ctx, kind, thing)));
	return paid;
}

describe('a reward', () => {
	it('is worth half as much again for each level', () => {
		const game = silentGame();
		reachLevel(game, 20);
		share(game, 'work');
		expect(game.fact('xp')).toBe(8 * 11);
	});

	it('falls each time that the same thing is done, to a floor, and is whole for another thing', () => {
		const game = silentGame();
		const shares = Array.from({ length: 12 }, () => share(game, 'craft', 'CARVED_SPOON'));
		expect([...shares.slice(0, 3), shares.at(-1)]).toEqual([1, 0.75, 0.5625, 0.1]);
		expect(rewardsView(game.ctx).stale).toEqual([{ kind: 'craft', thing: 'CARVED_SPOON', share: 0.1 }]);
		expect(share(game, 'craft', 'CARVED_BIRD')).toBe(1);
		expect(
			ofType(
				game.act((ctx) => earn(ctx, 'craft', 'CARVED_SPOON')),
				'reward.stale'
			)
		).toHaveLength(1);
	});

	it.each<[string, number, (game: Game) => unknown]>([
		['with time', 0.88, (game) => game.advance(120)],
		['during an absence', 0.88, (game) => game.returnAfter(120)],
		['behind a panel', 0.88, (game) => [game.cover(true), game.advance(120)]],
		['not by a pause', 0.88 ** 2, (game) => [game.pause(true), game.advance(120), game.pause(false)]],
		['not by sleep', 0.88 ** 2, (game) => [game.command({ do: 'sleep' }), game.advance(120)]]
	])('freshens %s', (_, expected, pass) => {
		const game = gameWith({ exhaustion: 95 });
		share(game, 'lift');
		share(game, 'lift');
		pass(game);
		expect(share(reloaded(game), 'lift')).toBeCloseTo(expected, 9);
	});

	it('sinks in at a point a second after the first 240, and a discovery is never lost', () => {
		const game = silentGame();
		for (let place = 0; place < 10; place++) share(game, 'place');
		expect(game.ctx.character.rewards.owed).toBe(600 - 240);
		game.advance(100);
		expect(game.ctx.character.rewards.owed).toBe(260);
		share(game, 'work');
		for (let place = 0; place < 2; place++) share(game, 'place');
		share(game, 'craft');
		expect(game.ctx.character.rewards.owed).toBe(260 + 8 + 120);
	});
});

describe('a monologue that is tapped through', () => {
	const library = libraryOf(
		['one', 'two'].map((name) => knot(name, 'on: stage', 'Hark.\nHark again.')).join('')
	);

	function onStage(): Game {
		const game = Game.create({ data, library }, { seed: 1 });
		game.ctx.world.node = nodeOf(game.ctx, 'stage');
		return game;
	}

	function rush(game: Game, name = 'one'): void {
		expect(refusal(game.command({ do: 'perform', storylet: `test.${name}` }))).toBeUndefined();
		while (game.fact('telling') !== 'nothing') {
			game.command({ do: 'hurry' });
			game.advance(0.25);
		}
	}

	it('pays a quick reader in full', () => {
		const game = onStage();
		rush(game);
		expect([game.fact('level'), game.fact('xp'), game.fact('trust.tam')]).toEqual([1, 90 - 57, 4]);
	});

	it('pays for a second only by the time since the first', () => {
		const game = onStage();
		rush(game);
		game.advance(19);
		rush(game, 'two');
		expect(game.fact('trust.tam')).toBeCloseTo(4 + 4 / 2, 0);
	});

	it('pays next to nothing for a hundred more', () => {
		const game = onStage();
		for (let time = 0; time <= 100; time++) rush(game);
		expect(game.fact('level')).toBe(1);
		expect(game.fact('trust.tam')).toBeLessThan(4.1);
	});

	it('pays nothing while the game is paused, and nor can anything be traded', () => {
		const game = onStage();
		game.pause(true);
		rush(game);
		expect(Object.values(gainsOf(game.ctx))).toEqual([0, 0, 0, 0, 0]);
		expect(refusal(game.command({ do: 'trade_offer', recipientId: 'tam', offer: {}, request: {} }))).toBe(
			'Paused'
		);
	});
});
