import { describe, expect, it } from 'vitest';
import { shipped } from '../../../../tests/story/shipped';
import { journalOf, pageOf, texts } from '../../../../tests/support/record';
import { compile, knot, Sitting } from '../../../../tests/support/story';
import { Game } from '../../game/game';
import { isShown } from '../../game/journal/journal';
import { reread } from './reread';

const YARN = knot(
	'yarn',
	'on: tale',
	'{fact("seen.test.yarn") > 0: This one again.}',
	'Once.',
	'Maud: Which way?',
	'* [Left.]',
	'  A bog.',
	'* [Right.]',
	'  A cake.',
	'  ~ give("BERRY", 1)',
	'- Home.',
	'-> DONE'
);
const RIGHT = ['Once.', 'Which way?', 'Right.', 'A cake.', 'Home.'];

const begun = (ink = YARN): Sitting => new Sitting(ink).time({ phase: 'dusk' }).do('tell_story').listen();
const toldRight = (): Sitting => begun().do('choose', { index: 1 }).listen();
const page = (sitting: Sitting) => pageOf(sitting.game, journalOf(sitting), 'test.yarn');
/** From a journal of an earlier version, which kept only the words. */
const oldPage = ({ game }: Sitting, recorded: string[]) =>
	pageOf(
		game,
		recorded.map((text, id) => ({
			id,
			day: 1,
			kind: 'tale',
			storylet: 'test.yarn',
			speaker: 'woodcutter',
			text
		})),
		'test.yarn'
	);
const read = (sitting: Sitting): string[] => texts(oldPage(sitting, []).replayed);

describe('a telling that was recorded', () => {
	const COUNT = knot(
		'yarn',
		'on: tale',
		'It is day {day}, <i>{player}</i>.',
		'{day == 1: Early days.|Late days.}',
		'* [I have {fact("has.BERRY")} berries.]',
		'* [None.]',
		'- Home.'
	);
	const FIRST = ['It is day 1, Zoë.', 'Early days.', 'I have 0 berries.', 'Home.'];
	const tell = (sitting: Sitting, index: number): Sitting =>
		sitting.time({ phase: 'dusk' }).do('tell_story').listen().reload().do('choose', { index }).listen();
	const told = (): Sitting => tell(new Sitting(COUNT).do('rename', { name: 'Zoë' }), 0);

	it('stays as it was told when the facts, the name and the story itself have changed', () => {
		const sitting = told().time({ day: 9 }).give('BERRY', 5).do('rename', { name: 'Al' });
		const { lines, replayed, brokenOff } = page(sitting.reload(knot('yarn', 'on: tale', 'Other words.')));
		expect([texts(lines), replayed, brokenOff]).toEqual([FIRST, [], false]);
	});

	it('has the id of each line and option, and the values that were filled in', () => {
		const { lines: source, options } = compile(COUNT);
		expect(page(told()).lines).toMatchObject([
			{ line: source[0].id, values: ['1', 'Zoë'] },
			{ line: source[1].id },
			{ line: options[0].id, values: ['0'], chosen: true },
			{ line: source[3].id }
		]);
	});

	it('is kept beside a second telling, and one that is broken off does not take its place', () => {
		const sitting = tell(told().time({ day: 2 }), 1)
			.do('tell_story')
			.do('skip');
		const { readings, lines } = page(sitting);
		expect(readings.map(({ lines, brokenOff }) => [lines.length, brokenOff])).toEqual([
			[4, false],
			[4, false],
			[1, true]
		]);
		expect([texts(readings[0].lines), lines[2].text]).toEqual([FIRST, 'None.']);
	});

	it('is one telling though it was left and taken up again', () => {
		const sitting = begun().do('skip').do('resume').listen().do('choose', { index: 1 }).listen();
		expect(page(sitting).readings.map(({ lines }) => texts(lines))).toEqual([RIGHT]);
	});

	it('has what was skipped with that day’s values, and no answer that the player did not give', () => {
		const ink = knot('yarn', 'on: talk; cutscene', 'One.', 'Day {day}.', '* [I promise.]', '- Good.');
		const sitting = new Sitting(ink).do('talk').wait(2).do('skip').time({ day: 5 });
		const { lines, skipped, replayed } = page(sitting);
		expect([lines, skipped, replayed].map(texts)).toEqual([['One.'], ['Day 1.', 'Good.'], []]);
		expect(texts(journalOf(sitting).filter(isShown))).not.toContain('Good.');
	});

	it('is kept even if the journal does not show it', () => {
		const sitting = begun(knot('yarn', 'on: tale; echo: 0', 'Day {day}.', 'Home.')).time({ day: 5 });
		expect(texts(page(sitting).lines)).toEqual(['Day 1.', 'Home.']);
	});
});

describe('a telling in the journal of an earlier version', () => {
	it('is given word for word, with nothing added', () => {
		const { lines, replayed } = oldPage(toldRight(), ['Once.', 'Which way?']);
		expect([texts(lines), replayed]).toEqual([['Once.', 'Which way?'], []]);
	});

	it('is told from one begun later, and loses the line that resuming repeated', () => {
		const { lines, readings } = oldPage(toldRight(), [...RIGHT.slice(0, 2), ...RIGHT.slice(1), 'Once.']);
		expect([texts(lines), readings.length]).toEqual([RIGHT, 2]);
	});

	it('has the rest of a cutscene that was skipped played again', () => {
		const sitting = new Sitting(knot('yarn', 'on: talk; cutscene', 'One.', 'Two.', 'Three.', 'Four.'));
		const { lines, replayed } = oldPage(sitting, ['One.']);
		expect([lines, replayed].map(texts)).toEqual([['One.'], ['Two.', 'Three.', 'Four.']]);
	});
});

describe('a telling with no record', () => {
	it('gives it whole, the way it went, with no journal at all', () => {
		expect(read(toldRight())).toEqual(RIGHT);
	});

	it('says who spoke, and what was chosen', () => {
		expect(oldPage(toldRight(), []).replayed.slice(0, 3)).toMatchObject([
			{ speaker: 'woodcutter' },
			{ name: 'Maud' },
			{ speaker: 'woodcutter', chosen: true }
		]);
	});

	it('changes nothing in the game', () => {
		const sitting = toldRight();
		const before = sitting.game.serialise();
		read(sitting);
		expect(sitting.game.serialise()).toBe(before);
	});

	it('never shows the branch that was thought better of', () => {
		const door = (name: string): string[] => [
			`+ [${name}.]`,
			`${name}, truly?`,
			'+ + [Yes.]',
			`${name} it is.`,
			'-> DONE',
			'+ + [No.] -> top'
		];
		const sitting = begun(knot('yarn', 'on: tale', 'Choose.', '- (top)', ...door('Red'), ...door('Blue')));
		for (const index of [0, 1, 0, 1, 1, 0]) sitting.do('choose', { index }).listen();
		expect(read(sitting).at(-1)).toBe('Blue it is.');
	});

	it('finds its way out of a menu that comes round again', () => {
		const sitting = begun(
			knot('yarn', 'on: tale', '- (top) Well?', '+ [Again.] -> top', '+ [Enough.] -> DONE')
		);
		expect(read(sitting)).toEqual(['Well?', 'Again.', 'Well?', 'Enough.']);
	});

	it('leaves a telling that is under way to go on as it would have', () => {
		const sitting = begun();
		read(sitting);
		expect(sitting.do('choose', { index: 0 }).listen().said).toEqual([
			'Once.',
			'Which way?',
			'A bog.',
			'Home.'
		]);
	});

	it('finds words for every shipped tale, scene and cutscene', () => {
		const { ctx } = Game.create(shipped, { seed: 1 });
		const kept = shipped.library.storylets.filter(
			({ on, cutscene }) => cutscene || on.includes('tale') || on.includes('stage')
		);
		expect(kept.length).toBeGreaterThan(40);
		expect(kept.filter(({ id }) => reread(ctx, id)[0].replayed.length < 3).map(({ id }) => id)).toEqual([]);
	});
});
