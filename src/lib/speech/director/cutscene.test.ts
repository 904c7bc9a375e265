import { expect, test } from 'vitest';
import { data } from '../../../../tests/support/game';
import { knot, libraryOf, Sitting } from '../../../../tests/support/story';
import { Game } from '../../game/game';

const opening = (first = 'Good evening.') =>
	knot(
		'opening',
		'on: game.started; cutscene; speaker: Prompter',
		'~ give("GEM", 1)',
		`${first} # animation: bow # sound: knock # wait: 2`,
		'Goodbye.',
		'~ give("SALT", 1)'
	);
const begun = () => new Sitting(opening(), { intro: true });
const outcome = (game) => ['has.GEM', 'has.SALT', 'in_cutscene'].map((name) => game.fact(name));

test('it enters, plays timed sections with their cues, and exits', () => {
	const sitting = begun().listen();
	const shown = sitting.events.filter(({ type }) => type === 'cue' || type === 'speech');
	expect(shown).toMatchObject([
		{ t: 0, animation: 'enter', camera: 'close' },
		{ t: 1, speaker: 'Prompter', text: 'Good evening.' },
		{ t: 1, animation: 'bow', sound: 'knock' },
		{ t: 5.5, text: 'Goodbye.' },
		{ animation: 'exit', camera: 'wide' }
	]);
	expect(outcome(sitting)).toEqual([1, 1, false]);
});

test('it takes the controls and holds the survival clock', () => {
	const sitting = begun().wait(5);
	expect(sitting.refusal('harvest', { itemId: 'WOOD' })).toBe('InCutscene');
	expect(sitting.fact('hunger')).toBe(150);
});

test.each([0, 0.5, 2, 6, 8.5])(
	'skipped after %s seconds and a reload, it gives control back and its effects once',
	(seconds) => {
		const sitting = begun().wait(seconds).reload().do('skip').reload();
		const lines = sitting.said.length;
		expect(outcome(sitting.do('harvest', { itemId: 'WOOD' }).wait(20))).toEqual([1, 1, false]);
		expect(sitting.said).toHaveLength(lines);
	}
);

test('edited under a save, it starts again and still gives its effects once', () => {
	const sitting = begun().wait(2).reload(opening('Good morning.')).listen();
	expect(sitting.said).toEqual(['Good evening.', 'Good morning.', 'Goodbye.']);
	expect(outcome(sitting)).toEqual([1, 1, false]);
});

test.each([
	['a new game', () => Game.create({ data }, { seed: 1, intro: true })],
	['a save in the middle', () => Game.load({ data }, begun().wait(2).game.save())]
])('in %s it can be skipped before the story files arrive', (_, open) => {
	const game = open();
	expect(game.fact('in_cutscene')).toBe(true);
	game.command({ do: 'skip' });
	expect(game.whyNot({ do: 'harvest', itemId: 'WOOD' })).toBeUndefined();
	game.advance(1);
	const events = [...game.setLibrary(libraryOf(opening())), ...game.advance(20)];
	expect(outcome(game)).toEqual([1, 1, false]);
	expect(events.filter(({ type }) => type === 'speech')).toEqual([]);
});

test('a game with no opening gives the controls at once', () => {
	expect(new Sitting('', { intro: true }).fact('in_cutscene')).toBe(false);
});

test('not even an urgent warning interrupts it', () => {
	const sitting = new Sitting(opening() + knot('alarm', 'on: fire.low; priority: urgent', 'Fire.'), {
		intro: true
	});
	expect(sitting.wait(2).emit({ type: 'fire.low' }).wait(20).said).toEqual([
		'Good evening.',
		'Goodbye.',
		'Fire.'
	]);
});
