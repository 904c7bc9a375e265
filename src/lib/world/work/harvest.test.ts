import { expect, test } from 'vitest';
import { types } from '../../../../tests/support/character';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { become, erect, give, play, standAt } from '../../../../tests/support/world';
import { kill, setMeter } from '../../character';
import type { Game } from '../../game/game';

const chop = { do: 'harvest', itemId: 'WOOD' };

function secondsFor(game: Game, itemId: string): number {
	const start = game.ctx.clock.play;
	play(game, { do: 'harvest', itemId });
	return game.ctx.clock.play - start;
}

test('a chop is one job of five and a half seconds that gives two logs', () => {
	const game = silentGame();
	game.command(chop);
	expect([game.fact('doing'), game.fact('has.WOOD')]).toEqual(['chop', 0]);
	expect(ofType(game.advance(6), 'work.finished')).toMatchObject([{ t: 5.5, action: 'chop', item: 'WOOD' }]);
	expect([game.fact('busy'), game.fact('has.WOOD')]).toEqual([false, 2]);
});

test.each(Object.keys(data.resources))('%s can be gathered at a named place', (itemId) => {
	const game = silentGame();
	standAt(game, Object.keys(data.places).find((place) => data.places[place]?.resources[itemId]) ?? '');
	play(game, { do: 'harvest', itemId });
	expect(game.fact(`has.${itemId}`)).toBeGreaterThan(0);
});

test('a mighty woodcutter works half as fast again', () => {
	const game = silentGame();
	game.act((ctx) => setMeter(ctx, 'mightiness', 100));
	expect(secondsFor(game, 'BERRY')).toBe(2);
});

test('a rod in the pack halves the time of fishing', () => {
	const game = silentGame();
	standAt(game, 'ferry');
	give(game, { FISHING_ROD: 1 });
	expect(secondsFor(game, 'FISH')).toBe(5);
});

test('what is used up grows back a job at a time, in an absence too', () => {
	const game = silentGame();
	play(game, { do: 'harvest', itemId: 'HERB' });
	expect(types(play(game, { do: 'harvest', itemId: 'HERB' }))).toContain('resource.exhausted');
	game.advance(150);
	expect(game.fact('resource.HERB')).toBe(1);
	game.returnAfter(3600);
	expect(game.fact('resource.HERB')).toBe(2);
});

test("the camp's berries and spring are enough to live on", () => {
	const game = silentGame();
	let hungriest = 150;
	while (Number(game.fact('day')) <= 8) {
		if (Number(game.fact('hunger')) < 110 && !game.whyNot({ do: 'harvest', itemId: 'BERRY' }))
			play(game, { do: 'harvest', itemId: 'BERRY' });
		game.command({ do: 'consume', itemId: 'BERRY' });
		game.command({ do: 'drink' });
		game.act((ctx) => ['stress', 'exhaustion'].forEach((need) => setMeter(ctx, need, 0)));
		game.advance(20);
		hungriest = Math.min(hungriest, Number(game.fact('hunger')));
	}
	expect(hungriest).toBeGreaterThan(75);
});

test('a garden grows flax where there was none', () => {
	const game = silentGame();
	standAt(game, 'smithy');
	erect(game, 'FARM_PLOT');
	expect(game.fact('resource.FIBER')).toBe(5);
});

test('what will not fit in the pack is left on the ground', () => {
	const game = silentGame();
	give(game, { WOOD: 47 });
	expect(types(play(game, chop))).toContain('pack.full');
	expect([game.fact('has.WOOD'), game.fact('at_hand.WOOD'), game.fact('load_pct')]).toEqual([48, 49, 100]);
});

test('a beaver fells trees without the axe, and is fed by it', () => {
	const game = silentGame();
	play(game, { do: 'drop', itemId: 'AXE' });
	become(game, 'beaver');
	game.act((ctx) => setMeter(ctx, 'beaverness', 40));
	expect(ofType(play(game, chop), 'work.finished')).toMatchObject([{ action: 'gnaw', item: 'WOOD' }]);
	expect(game.fact('beaverness')).toBeGreaterThan(50);
});

test.each<[string, string, (game: Game) => ReturnType<Game['act']>]>([
	['another job', 'choice', (game) => game.command({ do: 'search' })],
	['a transformation', 'change', (game) => become(game, 'goose')],
	['death', 'collapse', (game) => game.act((ctx) => kill(ctx, ctx.character.self, 'test'))],
	['dropping the axe', 'hindered', (game) => game.command({ do: 'drop', itemId: 'AXE' })]
])('%s breaks off a chop, and the tree stands', (_, cause, interrupt) => {
	const game = silentGame();
	game.command(chop);
	game.advance(2);
	const events = [...interrupt(game), ...game.advance(10)];
	expect(ofType(events, 'job.stopped')).toMatchObject([{ action: 'chop', cause }]);
	expect([game.fact('has.WOOD'), game.fact('resource.WOOD')]).toEqual([0, 14]);
});

test('a bite to eat does not break off a chop', () => {
	const game = silentGame();
	give(game, { BERRY: 1 });
	game.command(chop);
	game.command({ do: 'consume', itemId: 'BERRY' });
	expect(types(game.advance(6))).toContain('work.finished');
});

test('a job left in an absence is finished once', () => {
	const game = silentGame();
	game.command(chop);
	game.returnAfter(86_400);
	expect([game.fact('has.WOOD'), game.fact('busy')]).toEqual([2, false]);
});
