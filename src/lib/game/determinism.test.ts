import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data } from '../../../tests/support/game';
import { shippedStories } from '../../tooling/shipped-content';
import { Library } from '../story/library';
import { Game } from './game';

const stories = shippedStories();
const library = new Library(stories);

const command = fc.constantFrom(
	...['WOOD', 'BERRY'].map((itemId) => ({ do: 'harvest', itemId })),
	...['BERRY', 'MONSTER_MEAT'].map((itemId) => ({ do: 'consume', itemId })),
	...['camp', 'stage', 'wardrobe', 'wagon'].map((place) => ({ do: 'travel', place })),
	...[0, 0, 1].map((index) => ({ do: 'choose', index })),
	...[
		'talk',
		'skip',
		'hurry',
		'resume',
		'tell_story',
		'perform',
		'drink',
		'sleep',
		'wake',
		'respawn',
		'tend_fire',
		'flee'
	].map((name) => ({ do: name })),
	{ do: 'attack', targetAgentId: 'gloamer' },
	{ do: 'say', message: 'Anyone there?' },
	{ do: 'drop', itemId: 'AXE' },
	{ do: 'pickup', dropId: 'AXE' }
);

/** A command, then a wait in milliseconds, which the second game cuts at `cuts`, reloading at each if told to. */
const step = fc.record({
	command,
	wait: fc.oneof(fc.integer({ min: 0, max: 4000 }), fc.integer({ min: 0, max: 90_000 })),
	cuts: fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 3 }),
	reload: fc.boolean(),
	away: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 200, 90_000)
});

function play(seed, steps, disturbed) {
	let game = Game.create({ data, library }, { seed, intro: true });
	const events = game.act((ctx) => ctx.stagehand.give('MONSTER_MEAT', 4));
	for (const { command, wait, cuts, reload, away } of steps) {
		events.push(...game.command(command));
		const marks = disturbed ? cuts.map((cut) => Math.round(cut * wait)).sort((a, b) => a - b) : [];
		let elapsed = 0;
		for (const mark of [...marks, wait]) {
			events.push(...game.advance((mark - elapsed) / 1000));
			elapsed = mark;
			if (disturbed && reload) game = Game.load({ data, library }, game.save());
		}
		events.push(...game.returnAfter(away));
	}
	return { events, state: game.save() };
}

test('the same commands give the same game, however time is sliced and wherever it is saved and loaded', () => {
	let lines = 0;
	fc.assert(
		fc.property(fc.integer(), fc.array(step, { minLength: 20, maxLength: 50 }), (seed, steps) => {
			const plain = play(seed, steps, false);
			expect(play(seed, steps, true)).toEqual(plain);
			lines += plain.events.filter(({ type }) => type === 'speech').length;
		}),
		{ seed: 20, endOnFailure: true, numRuns: 30 }
	);
	expect(lines).toBeGreaterThan(200);
});

test('adding story changes nothing that chance decides in the valley', () => {
	const [quiet, told] = [[], stories].map((files) => {
		const game = Game.create({ data, library: new Library(files) }, { seed: 4 });
		game.advance(290);
		return game.save();
	});
	expect(told.storyRandom).not.toEqual(quiet.storyRandom);
	expect(told.random).toEqual(quiet.random);
});
