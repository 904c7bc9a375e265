import { expect, test } from 'vitest';
import { changeTrust } from '..';
import { types } from '../../../../tests/support/character';
import { ofType, silentGame } from '../../../../tests/support/game';
import { ask, give, play, standAt, summon, until } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';
import { distance, NODES } from '../map/hex';
import { nodeOf } from '../map/nodes';
import type { MapView } from '../views/map';

const nodeOfOdo = ({ ctx }: Game): number => entry(ctx.world.neighbours, 'odo').node;

test('a neighbour keeps a daily round', () => {
	const game = silentGame();
	const stops = [100, 140, 100].map((seconds) => (game.advance(seconds), nodeOfOdo(game)));
	expect(stops).toEqual(['wagon', 'stage', 'wagon'].map((place) => nodeOf(game.ctx, place)));
});

test('no stranger walks into camp', () => {
	for (let seed = 1; seed <= 10; seed++) expect(types(silentGame(seed).advance(480))).not.toContain('met');
});

test('only the first meeting is the first, and the map then says where they are', () => {
	const game = silentGame();
	expect(ask<MapView>(game, { do: 'get_map' }).neighbours).toEqual([]);
	const meetings = ['stage', 'camp', 'stage'].flatMap((place) => ofType(standAt(game, place), 'met'));
	expect(meetings).toMatchObject([
		{ who: 'tam', first: true },
		{ who: 'tam', first: false }
	]);
	expect(ask<MapView>(game, { do: 'get_map' }).neighbours).toMatchObject([{ id: 'tam', at: 'The stage' }]);
});

test('a neighbour puts off the round for a while to keep the woodcutter company', () => {
	const game = silentGame();
	game.advance(140);
	standAt(game, 'wagon');
	expect(ofType(until(game, 'parted', 120), 'parted')[0]?.t).toBeGreaterThanOrEqual(230);
});

test('travel to a neighbour finds them at any hour', () => {
	for (const seconds of [0, 152, 255, 435]) {
		for (const who of ['odo', 'wren', 'tam']) {
			const game = silentGame(seconds);
			game.advance(seconds);
			play(game, { do: 'travel', who });
			expect(game.fact(`here.${who}`)).toBe(true);
		}
	}
});

test.each([
	['WHISPER', 1],
	['NORMAL', 3],
	['SCREAM', 5]
])('%s carries %i hexes and no farther', (mode, reach) => {
	const heard = [reach, reach + 1].map((hexes) => {
		const game = silentGame();
		entry(game.ctx.world.neighbours, 'odo').node = NODES.find((node) => distance(63, node) === hexes) ?? 0;
		return ofType(play(game, { do: 'say', message: 'Odo?', mode }), 'heard').filter(
			({ who }) => who === 'odo'
		);
	});
	expect(heard).toMatchObject([[{ distance: reach }], []]);
});

test('what is said is kept as it was typed, up to 500 characters', () => {
	const message = '<b>{player}</b>'.padEnd(500, '!');
	expect(ofType(play(silentGame(), { do: 'say', message }), 'said')).toMatchObject([
		{ message, mode: 'NORMAL' }
	]);
});

test('a scream fetches those who hear it, all but Wren', () => {
	const game = silentGame();
	play(game, { do: 'say', message: 'Help!', mode: 'SCREAM' });
	game.advance(60);
	expect(['odo', 'tam', 'wren'].map((who) => game.fact(`here.${who}`))).toEqual([true, true, false]);
});

test('a scream offends whoever is beside you, and starts a hare', () => {
	const game = silentGame();
	standAt(game, 'stage');
	summon(game, 'hare');
	play(game, { do: 'say', message: 'Boo!', mode: 'SCREAM' });
	expect([game.fact('trust.tam'), game.fact('creature')]).toEqual([-2, 'none']);
});

test('a performance earns the trust of those within a hex, and no others', () => {
	const game = silentGame();
	const events = game.act((ctx) =>
		ctx.emit({
			type: 'performance.finished',
			storylet: 'test.speech',
			kind: 'monologue',
			performer: 'woodcutter'
		})
	);
	expect(ofType(events, 'performance.heard')).toMatchObject([{ who: 'tam' }]);
	expect([game.fact('trust.tam'), game.fact('trust.wren')]).toEqual([4, 0]);
});

test('a performer is not among the audience', () => {
	const game = silentGame();
	const events = game.act((ctx) =>
		ctx.emit({ type: 'performance.finished', storylet: 'test.speech', kind: 'monologue', performer: 'tam' })
	);
	expect([ofType(events, 'performance.heard'), game.fact('trust.tam')]).toEqual([[], 0]);
});

test('a tale earns the trust of those who hear it', () => {
	const game = silentGame();
	game.act((ctx) => ctx.emit({ type: 'tale.told', storylet: 'test.tale' }));
	expect(game.fact('trust.tam')).toBe(4);
});

test('trust stays within 100 either way', () => {
	const game = silentGame();
	game.act((ctx) => [changeTrust(ctx, 'odo', 500), changeTrust(ctx, 'wren', -500)]);
	expect([game.fact('trust.odo'), game.fact('trust.wren')]).toEqual([100, -100]);
});

test('stock that has been bought is made up at dawn', () => {
	const game = silentGame();
	standAt(game, 'wagon');
	give(game, { GEM: 1 });
	play(game, { do: 'trade_offer', recipientId: 'odo', offer: { GEM: 1 }, request: { SALT: 4 } });
	game.advance(481);
	expect(entry(game.ctx.world.neighbours, 'odo').bag.stacks.SALT).toBe(4);
});
