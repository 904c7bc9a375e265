import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { currentTelling } from '../views';

const supper = (...extra) =>
	knot(
		'supper',
		'on: talk; priority: story; once',
		'~ give("BERRY", 2)',
		'~ remember("asked", recall("asked") + 1)',
		'Well?',
		...extra,
		'* [Busy.]',
		'  So was the last one.',
		'* [Tomorrow.]',
		'  ~ remember("promised", true)',
		'  I shall hold you to it.',
		'  * * [Do.]',
		'      Good.'
	);
const asked = () => new Sitting(supper()).do('talk').listen();

describe('a conversation', () => {
	test('offers its choices under the last line, and remembers the answer', () => {
		const sitting = asked();
		expect(sitting.of('choices')).toMatchObject([{ options: ['Busy.', 'Tomorrow.'] }]);
		expect(currentTelling(sitting.game.ctx).prompt.text).toBe('Well?');
		sitting.do('choose', { index: 1 }).listen().do('choose', { index: 0 }).listen();
		expect(sitting.said).toEqual(['Well?', 'I shall hold you to it.', 'Good.']);
		expect([sitting.fact('memory.promised'), sitting.fact('seen.test.supper')]).toEqual([true, 1]);
	});

	test('holds the survival clock while a choice waits', () => {
		const sitting = asked();
		const hunger = sitting.fact('hunger');
		expect(sitting.wait(600).fact('hunger')).toBe(hunger);
		expect(sitting.do('choose', { index: 0 }).listen().wait(1).fact('hunger')).toBe(hunger - 0.15625);
	});

	test('names each refusal', () => {
		const sitting = new Sitting(supper());
		expect(sitting.refusal('choose', { index: 0 })).toBe('NoChoiceWaiting');
		expect(sitting.refusal('talk', { to: 'wren' })).toBe('NobodyToTalkTo');
		expect(sitting.refusal('resume')).toBe('NothingToResume');
		expect(sitting.refusal('skip')).toBe('NothingToSkip');
		expect(sitting.do('talk').listen().refusal('talk')).toBe('AlreadyTelling');
		expect(sitting.refusal('choose', { index: 2 })).toBe('NoSuchChoice');
		expect(sitting.do('choose', { index: 0 }).listen().refusal('talk')).toBe('NothingToSay');
	});

	test('she shows that she wants a word until it has been had', () => {
		const sitting = new Sitting(supper());
		expect(sitting.fact('wants_word.maud')).toBe(true);
		expect(sitting.do('talk').listen().do('skip').fact('wants_word.maud')).toBe(true);
		expect(sitting.do('talk').do('choose', { index: 0 }).listen().fact('wants_word.maud')).toBe(false);
	});

	test.each(['talk', 'resume'])('is left by turning to work, and taken up again by %s', (command) => {
		const sitting = asked().do('harvest', { itemId: 'WOOD' }).finishJob().wait(20);
		expect(sitting.of('story.ended')).toMatchObject([{ completed: false }]);
		sitting.do(command).do('choose', { index: 0 }).listen();
		expect(sitting.said).toEqual(['Well?', 'So was the last one.']);
		expect(sitting.fact('has.BERRY')).toBe(2);
	});

	test('small talk that was broken off is forgotten in time', () => {
		const sitting = new Sitting(knot('weather', 'on: talk', 'Cold?', '* [Yes.]'))
			.do('talk')
			.listen()
			.do('skip');
		expect(sitting.refusal('resume')).toBeUndefined();
		expect(sitting.idle(480).refusal('resume')).toBe('NothingToResume');
	});

	test("she asks the player's name, which stays text", () => {
		const sitting = new Sitting(
			knot('a', 'on: talk', 'Name, {player}?', '* [Tell her # input: name]', 'Hello, {player}.')
		)
			.do('talk')
			.listen();
		expect(sitting.refusal('choose', { index: 0, text: 'x'.repeat(25) })).toBe('NameTooLong');
		sitting.do('choose', { index: 0, text: ' <b>{day}\n# Ann ' });
		expect(sitting.said).toEqual(['Name, woodcutter?', 'Hello, <b>{day} # Ann.']);
		expect(sitting.refusal('rename', { name: '  ' })).toBe('NameEmpty');
		expect(sitting.refusal('rename', { name: '\u200b\u3164' })).toBe('NameEmpty');
		expect(sitting.do('rename', { name: 'Bo' }).fact('player')).toBe('Bo');
	});
});

describe('a save in the middle', () => {
	test('resumes there', () => {
		const sitting = asked().do('choose', { index: 1 }).reload().listen().reload().do('choose', { index: 0 });
		expect(sitting.said).toEqual(['Well?', 'I shall hold you to it.', 'Good.']);
		expect(sitting.fact('has.BERRY')).toBe(2);
	});

	test('keeps its branch though the facts that chose it have changed', () => {
		const ink = knot(
			'a',
			'on: talk',
			'{hunger > 100: -> fed}',
			'Thin.',
			'-> DONE',
			'= fed',
			'Fed.',
			'Still fed.'
		);
		expect(new Sitting(ink).do('talk').set('hunger', 90).reload().listen().said).toEqual([
			'Fed.',
			'Still fed.'
		]);
	});

	test('restarts an edited scene with the new menu, and grants nothing twice', () => {
		const sitting = asked()
			.do('choose', { index: 1 })
			.listen()
			.reload(supper('* [New.]', '  Fresh.'))
			.listen();
		expect(sitting.of('choices').at(-1).options).toEqual(['New.', 'Busy.', 'Tomorrow.']);
		expect(sitting.do('choose', { index: 0 }).said.at(-1)).toBe('Fresh.');
		expect([sitting.fact('has.BERRY'), sitting.fact('memory.asked')]).toEqual([2, 1]);
	});

	test('notices an edit to a knot that the scene only leads to', () => {
		const ink = (menu) => `${knot('a', 'on: talk', '-> menu')}=== menu ===\nWhich?\n${menu}`;
		const sitting = new Sitting(ink('* [Old.]\nOld road.')).do('talk').listen();
		sitting.reload(ink('* [New.]\nNew road.\n* [Old.]\nOld road.')).listen();
		expect(sitting.of('choices').at(-1).options).toEqual(['New.', 'Old.']);
	});

	test('is untouched by an edit elsewhere in its file', () => {
		const sitting = asked().reload(knot('other', 'on: ate', 'Crumbs.') + supper());
		expect(sitting.do('choose', { index: 0 }).said).toEqual(['Well?', 'So was the last one.']);
	});

	test('lets go of a storylet that has been removed', () => {
		const sitting = asked().reload(knot('other', 'on: ate', 'Crumbs.'));
		const hunger = sitting.fact('hunger');
		expect(sitting.wait(1).game.facts()).toMatchObject({ telling: 'nothing', hunger: hunger - 0.15625 });
	});
});
