import { describe, expect, it } from 'vitest';
import { shipped } from '../../../../tests/story/shipped';
import { knot, Sitting } from '../../../../tests/support/story';
import { Game } from '../../game/game';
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
const read = ({ game }: Sitting, recorded: string[] = []): string[] =>
	reread(
		game.ctx,
		'test.yarn',
		recorded.map((text) => ({ speaker: 'woodcutter', name: 'Woodcutter', text }))
	).map(({ text }) => text);

describe('reading a telling again', () => {
	it('gives it whole, the way it went, with no journal at all', () => {
		expect(read(toldRight())).toEqual(RIGHT);
	});

	it('says who spoke, and what was chosen', () => {
		expect(reread(toldRight().game.ctx, 'test.yarn').slice(0, 3)).toMatchObject([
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

	it('is not muddled by a telling that was left, resumed and begun again', () => {
		const resumed = ['Once.', 'Which way?', 'Which way?', 'Right.', 'Home.'];
		expect(read(toldRight(), [...resumed, 'Once.'])).toEqual(RIGHT);
	});

	it('follows the journal’s last telling where the answers were alike', () => {
		const sitting = begun(knot('yarn', 'on: tale', 'Well?', '* [Yes.]', '* [No.]', '- Quite.', '-> DONE'));
		expect(read(sitting, ['Well?', 'Yes.', 'Quite.', 'Well?', 'No.', 'Quite.'])).toEqual([
			'Well?',
			'No.',
			'Quite.'
		]);
	});

	it('keeps the words as they were said, though the facts have moved on', () => {
		const sitting = begun(knot('yarn', 'on: tale', 'It is day {day}.', '{day == 1: Early days.}', 'Home.'));
		const { said } = sitting;
		expect(read(sitting.time({ day: 9 }), said)).toEqual(['It is day 1.', 'Early days.', 'Home.']);
	});

	it('fills a gap in the journal, and drops the line that resuming repeats', () => {
		expect(read(toldRight(), ['Once.', 'Which way?', 'Right.', 'Home.'])).toEqual(RIGHT);
		expect(read(toldRight(), ['Once.', ...RIGHT.slice(0, 2), ...RIGHT.slice(1)])).toEqual(RIGHT);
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
		for (const recorded of [[], ['Choose.', 'Red.', 'Red.']])
			expect(read(sitting, recorded).at(-1)).toBe('Blue it is.');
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
		expect(kept.filter(({ id }) => reread(ctx, id).length < 3).map(({ id }) => id)).toEqual([]);
	});
});
