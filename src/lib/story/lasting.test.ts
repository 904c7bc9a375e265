import { describe, expect, it } from 'vitest';
import { knot, Sitting } from '../../../tests/support/story';
import { playStorylet } from '../speech/director/rehearsal';

const soup = (...lines: string[]) => knot('soup', 'on: ate; lasting', ...lines);
const tell = (sitting: Sitting, id = 'test.soup') => sitting.act((ctx) => playStorylet(ctx, id)).listen();
const menu = (sitting: Sitting) => sitting.of('choices').at(-1)?.options;
const MENU = [
	'Well?',
	'* [Leek]',
	'  Leek it is.',
	'* Pea[.] soup.',
	'* [Fish # id: fish]',
	'+ [Nothing]',
	'- Done.'
];

describe('a lasting storylet', () => {
	it('goes on with its sequence, through a save', () => {
		const sitting = new Sitting(soup('{Good.|Still good.|Enough soup.}'));
		for (let times = 0; times < 4; times++) tell(sitting).reload();
		expect(sitting.said).toEqual(['Good.', 'Still good.', 'Enough soup.', 'Enough soup.']);
	});

	it('is offered again at once while it has something new, and then rests', () => {
		const sitting = new Sitting(soup('Soup.', '{Good.|Still good.}'));
		for (let meals = 0; meals < 4; meals++) sitting.give('BERRY').do('consume', { itemId: 'BERRY' }).idle(90);
		expect(sitting.said).toEqual(['Soup.', 'Good.', 'Soup.', 'Still good.']);
	});

	it('advances too where a name makes its sequence one line', () => {
		const sitting = new Sitting(soup('Maud: {Good.|Still good.|Enough.}'));
		for (let meals = 0; meals < 6; meals++) sitting.give('BERRY').do('consume', { itemId: 'BERRY' }).idle(90);
		expect(sitting.said).toEqual(['Good.', 'Still good.', 'Enough.', 'Enough.']);
	});

	it('counts its visits, and shares them with the lasting storylets of its file', () => {
		const sitting = new Sitting(soup('Bowl {soup}.') + knot('tally', 'on: talk; lasting', '{soup} bowls.'));
		tell(tell(tell(sitting)), 'test.tally');
		expect(sitting.said).toEqual(['Bowl 1.', 'Bowl 2.', '2 bowls.']);
	});

	it('deals a whole shuffle before it repeats', () => {
		const sitting = new Sitting(soup('{~A.|B.|C.|D.|E.}'));
		for (let times = 0; times < 5; times++) tell(sitting);
		expect(sitting.said.toSorted()).toEqual(['A.', 'B.', 'C.', 'D.', 'E.']);
	});

	it('keeps an option spent, also when reloaded while the next choice waits', () => {
		const sitting = new Sitting(soup(...MENU));
		tell(tell(sitting).do('choose', { index: 1 }).listen());
		expect(menu(sitting)).toEqual(['Leek', 'Fish', 'Nothing']);
		tell(sitting.reload().do('choose', { index: 0 }).listen());
		expect([sitting.said.includes('Leek it is.'), menu(sitting)]).toEqual([true, ['Fish', 'Nothing']]);
	});

	it('knows its spent options and its sequences after an edit has moved them', () => {
		const sitting = new Sitting(soup('{One.|Two.}', ...MENU));
		for (const index of [1, 1]) tell(sitting).do('choose', { index }).listen();
		const edited = [
			'Hello.',
			'{Red.|Green.}',
			'{One.|Two.|Three.}',
			'Which?',
			'* [Beet]',
			'* [Cod # id: fish]'
		];
		tell(
			sitting.reload(soup(...edited, '* Pea[.] soup.', '  Reworded.', '* [Leek]', '+ [Nothing]', '- Done.'))
		);
		expect(sitting.said.slice(-3)).toEqual(['Red.', 'Three.', 'Which?']);
		expect(menu(sitting)).toEqual(['Beet', 'Leek', 'Nothing']);
	});
});

it('any other storylet begins afresh', () => {
	const sitting = new Sitting(knot('soup', 'on: ate', '{Good.|Still good.}'));
	expect(tell(tell(sitting)).said).toEqual(['Good.', 'Good.']);
	expect(sitting.game.ctx.speech.lasting).toBeUndefined();
});
