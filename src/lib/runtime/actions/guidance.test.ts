import { describe, expect, test } from 'vitest';
import { data, silentGame, writtenHints } from '../../../../tests/support/game';
import { knot, libraryOf } from '../../../../tests/support/story';
import { give, play, standAt, summon, until } from '../../../../tests/support/world';
import { beingOf } from '../../character';
import { setMeter, setTime } from '../../game/arrange';
import { Game } from '../../game/game';
import type { Hint } from '../../speech/hints/data';
import { nodeOf } from '../../world/map/nodes';
import { readOffer } from './guidance';

/** Nothing that would be refused is marked, so everyone needs something to say, and there must be a tale and a speech. */
const library = libraryOf(
	Object.keys(data.cast)
		.map((id) => knot(`word_with_${id}`, `on: talk; speaker: ${id}`, 'Well?', '-> DONE'))
		.join('') +
		knot('tale', 'on: tale', 'Once.', '-> DONE') +
		knot('speech', 'on: stage', 'Friends!', '-> DONE')
);

function wanting(goal: Hint['goal'], text = 'Get it.') {
	const game = Game.create({ data: { ...data, hints: [{ id: 'wish', text, goal }] }, library }, { seed: 1 });
	game.advance(0);
	return game;
}

const marked = (game: Game) => readOffer(game).marked?.label;

function mislay(game: Game, item: string) {
	if (!game.fact(`has.${item}`)) give(game, { [item]: 1 });
	standAt(game, 'stage');
	play(game, { do: 'drop', itemId: item });
	standAt(game, 'camp');
}

/** Words by which a player knows a place or what is done there. */
const NAMES: Record<string, RegExp> = {
	camp: /clearing|fire|home/i,
	stage: /stage|perform|scene|last act|with a roof/i,
	wardrobe: /wardrobe/,
	icehouse: /ice house/
};

/** Hints that show only on the spot need not say where that is. */
const isLocal = ({ when = [], goal }: Hint) =>
	when.some((clause) => clause.fact === 'place' && clause.op === '=' && clause.value === goal.at);

describe.each(writtenHints.map((hint) => [hint.id, hint] as const))('the hint %s', (_, hint) => {
	const { goal, text } = hint;
	const { at, have, talk, wait, do: verb } = goal;

	if (wait)
		test('marks nothing, at home or away', () => {
			const game = wanting(goal);
			expect(marked(game)).toBeUndefined();
			standAt(game, 'stage');
			expect(marked(game)).toBeUndefined();
		});
	else if (at && !isLocal(hint))
		test('names the place that its Go there leads to', () => {
			const game = wanting(goal, text);
			game.act(({ world }) => world.secrets.push('icehouse_door'));
			standAt(game, at === 'camp' ? 'stage' : 'camp');
			expect(readOffer(game)).toMatchObject({ text, marked: { command: { do: 'travel', place: at } } });
			expect(text).toMatch(NAMES[at] ?? at);
		});

	if (talk && data.neighbours[talk])
		test('names the neighbour, leads to them, and then marks them', () => {
			const game = wanting(goal);
			expect(text).toContain(data.cast[talk]!.name);
			expect(readOffer(game).marked?.command).toEqual({ do: 'travel', who: talk });
			standAt(game, game.ctx.world.neighbours[talk]!.node);
			expect(readOffer(game).marked?.command).toEqual({ do: 'talk', to: talk });
		});

	if (talk && !data.neighbours[talk])
		test('marks whoever is carried', () => {
			const game = wanting(goal);
			const { item, standsInFor = talk } = data.cast[talk]!;
			if (item && item !== 'AXE') give(game, { [item]: 1 });
			expect(readOffer(game).marked?.on).toBe(standsInFor);
		});

	if (have)
		test('leads, a touch at a time, to the thing or to the bench where it is made', () => {
			const game = wanting(goal);
			game.act(({ world }) => world.secrets.push('icehouse_door'));
			const made = !at && /craft|carv|mannequin/i.test(text);
			const pattern = Object.keys(data.items).find((item) => data.items[item]!.teaches === have);
			if (made) give(game, { ...(pattern && { [pattern]: 1 }), ...data.recipes[have]!.needs });
			else if (!at && data.items[have]!.story) mislay(game, have);
			for (let touches = 0; touches < 4 && !game.fact(`has.${have}`); touches++) {
				const { command } = readOffer(game).marked ?? {};
				if (command) game.command(command);
				while (game.fact('busy')) game.advance(1);
				game.act(({ world }) => (world.creatures = []));
			}
			expect(made ? marked(game) : game.fact(`has.${have}`) > 0).toBe(made ? 'Make' : true);
		});

	if (verb)
		test('marks the thing that does it, on the spot', () => {
			const game = wanting(goal);
			standAt(game, at ?? 'camp');
			if (verb === 'consume') give(game, { [goal.itemId!]: 1 });
			if (verb === 'tell_story') game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
			if (verb === 'tend_fire') give(game, { WOOD: 1 });
			if (verb === 'respawn') game.act((ctx) => setMeter(ctx, 'health', 0));
			const { command, panel } = readOffer(game).marked ?? {};
			expect(panel === 'playbill' ? 'perform' : command?.do).toBe(verb);
		});
});

test('a hint to fetch a mislaid costume leads to where it was left, and then marks it', () => {
	const game = wanting({ have: 'COSTUME_CHILD' });
	give(game, { COSTUME_CHILD: 1 });
	standAt(game, 'dam');
	play(game, { do: 'drop', itemId: 'COSTUME_CHILD' });
	standAt(game, 'camp');
	expect(readOffer(game).marked?.command).toEqual({ do: 'travel', nodeId: nodeOf(game.ctx, 'dam') });
	standAt(game, 'dam');
	expect(readOffer(game).marked?.command).toEqual({ do: 'pickup', dropId: 'COSTUME_CHILD' });
});

test('a hint to gather something that does not grow here leads to where it does', () => {
	const game = wanting({ have: 'WOOD' });
	standAt(game, 'stage');
	play(game, readOffer(game).marked!.command!);
	expect(marked(game)).toBe('Chop');
});

test('a hint to make something marks the work that gives a missing material, and then the bench', () => {
	const game = wanting({ have: 'CARVED_SPOON' });
	expect(marked(game)).toBe('Chop');
	give(game, { WOOD: 1 });
	expect(marked(game)).toBe('Make');
});

test('nothing is marked while a question waits for its answer', () => {
	const game = silentGame();
	expect(marked(game)).toBe('Chop');
	game.setLibrary(libraryOf(knot('asking', 'on: talk', 'Your name?', '* [Ash.]', '- Good.')));
	game.command({ do: 'talk' });
	until(game, 'choices', 20);
	expect(marked(game)).toBeUndefined();
});

test('a tale that is asked for and left part-way is marked to be gone on with', () => {
	const game = wanting({ do: 'tell_story', at: 'camp' });
	game.setLibrary(libraryOf(knot('kettle', 'on: tale', 'Once.', 'Twice.')));
	game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
	expect(marked(game)).toBe('Tell a tale');
	game.command({ do: 'tell_story' });
	game.command({ do: 'skip' });
	expect(readOffer(game)).toMatchObject({
		text: expect.stringContaining('Go on'),
		marked: { label: 'Go on with the tale' }
	});
});

test.each([
	['thirst', 80, 'Drink', /Drink/],
	['hunger', 20, 'Eat berries', /Eat/]
])('%s at %i takes over both the words and the marker', (meter, value, label, words) => {
	const game = silentGame();
	give(game, { BERRY: 1 });
	game.act((ctx) => setMeter(ctx, meter, value));
	expect(readOffer(game)).toMatchObject({ marked: { label }, text: expect.stringMatching(words) });
});

test('after stepping out, the way back in is marked', () => {
	const game = silentGame();
	game.command({ do: 'unspawn' });
	expect(readOffer(game)).toMatchObject({
		text: data.advice.sentences.steppedOut,
		marked: { command: { do: 'spawn' } }
	});
});

test('the words count a building up step by step, with nothing between', () => {
	const game = silentGame();
	const { steps } = data.buildings.STORAGE_CHEST;
	give(game, { WOOD: steps });
	game.command({ do: 'build', type: 'STORAGE_CHEST', carryOn: true });
	const said = new Set<string>();
	for (; !game.fact('building_here.STORAGE_CHEST'); game.advance(0.25)) said.add(readOffer(game).text);
	expect([...said]).toEqual(
		Array.from({ length: steps }, (_, done) => `Building the chest: step ${done + 1} of ${steps}.`)
	);
});

describe('in a fight', () => {
	function against(boarShare: number, ownShare: number) {
		const game = silentGame();
		const id = summon(game, 'boar');
		game.command({ do: 'attack', targetAgentId: id });
		until(game, 'creature.threatens', 60);
		game.command({ do: 'stop' });
		game.act((ctx) => {
			const { health } = beingOf(ctx, id)!;
			health.value = health.max * boarShare;
			setMeter(ctx, 'health', 150 * ownShare);
		});
		return game;
	}

	test('a beaten boar is marked to be fought', () => {
		expect(readOffer(against(0.1, 0.9))).toMatchObject({
			marked: { label: 'Fight boar' },
			text: expect.stringContaining('Fight on')
		});
	});

	test('a beaten woodcutter is told to flee', () => {
		const { text, marked } = readOffer(against(0.9, 0.2));
		expect([marked?.label, text]).toEqual(['Flee', expect.stringContaining('Flee')]);
	});

	test('a woodcutter near death is told to flee even from a boar that is worse off', () => {
		expect(marked(against(0.05, 0.1))).toBe('Flee');
	});

	test('the words name the creature that was touched, though another is attacking', () => {
		const game = against(1, 0.9);
		const id = summon(game, 'gloamer');
		game.command(readOffer(game).actions.find(({ on }) => on === id)!.command!);
		until(game, 'attacked', 5);
		expect([readOffer(game).text, game.ctx.world.job?.target]).toEqual([
			expect.stringContaining('Fighting the gloamer'),
			id
		]);
	});

	test('an even match is left to the player', () => {
		expect(marked(against(1, 0.9))).toBeUndefined();
	});
});
