import { describe, expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { give, standAt, summon, until, wild } from '../../../../tests/support/world';
import { strike } from '../../character';
import type { Game } from '../../game/game';
import { setMeter, setTime } from '../../game/arrange';
import { offeredActions } from './offered';

/** What the picture offers. */
const labels = (game: Game) =>
	offeredActions(game).flatMap(({ label, spare, on, spot }) => (!spare && (on ?? spot) ? [label] : []));

function carrying(...items: string[]) {
	const game = silentGame();
	for (const item of items) game.act((ctx) => ctx.stagehand.give(item, 1));
	return game;
}

describe('the actions on offer', () => {
	it('are only what stands in the clearing, in a new game', () => {
		expect(labels(silentGame())).toEqual([
			'Chop',
			'Poke Maud',
			'Drink',
			'Pick berries',
			'Tend fire',
			'Sleep',
			'Walk to the stage',
			'You'
		]);
	});

	it('leave the place behind on a journey', () => {
		const game = carrying('BERRY');
		game.command({ do: 'travel', place: 'stage' });
		expect(labels(game)).toEqual(['Poke Maud', 'Eat berries', 'You']);
	});

	it('leave out gathering while something attacks', () => {
		const game = silentGame();
		standAt(game, wild(game, 'forest'));
		const patches = () => offeredActions(game).filter(({ id, spare }) => id.startsWith('gather') && !spare);
		summon(game, 'wolf');
		expect(patches()).not.toEqual([]);
		until(game, 'creature.threatens', 10);
		expect(patches()).toEqual([]);
	});

	it('do not name Maud after the ending in which she goes', () => {
		const game = silentGame();
		game.act(({ speech }) => (speech.memory.ending = 'written'));
		expect(labels(game)).toContain('Poke the axe');
		game.command({ do: 'drop', itemId: 'AXE' });
		expect(labels(game)).toContain('Pick up the axe');
		expect(labels(game).join()).not.toContain('Maud');
	});

	it('include a tale and sleep at dusk by the fire', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
		expect(labels(game)).toEqual(expect.arrayContaining(['Tell a tale', 'Sleep', 'Tend fire']));
	});

	it('eat berries before a cooked meal or raw meat', () => {
		expect(labels(carrying('MEAT', 'ROAST_MEAT', 'BERRY'))).toContain('Eat berries');
	});

	it('keep monster meat off the Eat button', () => {
		const eating = offeredActions(carrying('MONSTER_MEAT')).filter(
			({ command }) => command?.do === 'consume'
		);
		expect(eating.map(({ spot }) => spot)).toEqual(['temptation']);
	});

	it('make each portion of monster meat a new button, so that a double tap eats one', () => {
		const game = silentGame();
		give(game, { MONSTER_MEAT: 2 });
		const portion = () => offeredActions(game).find(({ spot }) => spot === 'temptation')!;
		const first = portion();
		game.command(first.command!);
		expect(portion().id).not.toBe(first.id);
	});

	it('name Maud when she lies on the ground', () => {
		const game = silentGame();
		game.command({ do: 'drop', itemId: 'AXE' });
		expect(labels(game)).toContain('Pick up Maud');
	});

	it('let a ghost return to life', () => {
		const game = silentGame();
		game.act((ctx) => setMeter(ctx, 'health', 0));
		expect(labels(game)).toContain('Return to life');
	});

	it('let each creature be fought by touching it', () => {
		const game = silentGame();
		const ids = [summon(game, 'gloamer'), summon(game, 'gloamer')];
		const fights = offeredActions(game).filter(({ label }) => label === 'Fight gloamer');
		expect(fights).toMatchObject(ids.map((id) => ({ on: id, command: { targetAgentId: id } })));
	});

	it('wake a sleeper who is touched', () => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { phase: 'night' }));
		game.command({ do: 'sleep' });
		expect(offeredActions(game).find(({ on }) => on === 'woodcutter')?.label).toBe('Wake');
	});

	it('offer a bandage only while it would stop bleeding', () => {
		const game = carrying('BANDAGE');
		expect(labels(game)).not.toContain('Use bandage');
		game.act((ctx) => strike(ctx, ctx.character.self, { amount: 25, type: 'slashing', cause: 'wolf' }));
		expect(labels(game)).toContain('Use bandage');
	});

	it('let a beaver gnaw', () => {
		const game = carrying('IDOL_BEAVER');
		game.command({ do: 'consume', itemId: 'IDOL_BEAVER' });
		expect(labels(game)).toContain('Gnaw');
	});
});
