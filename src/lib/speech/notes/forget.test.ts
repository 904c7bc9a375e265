import { describe, expect, it } from 'vitest';
import { journalOf, pageOf, texts } from '../../../../tests/support/record';
import { compile, knot, Sitting } from '../../../../tests/support/story';
import { isShown } from '../../game/journal/journal';
import { Game } from '../../game/game';

const ask = (name: string, key: string, answer: string): string =>
	knot(
		name,
		`on: talk; once; when: has.${name.toUpperCase()}`,
		`Which ${name}?`,
		`* [The ${answer}.]`,
		`  ~ note_down("${key}", "${answer}", "Likes ${answer}.")`,
		`  Ah, ${answer}.`,
		'* [No.]',
		`- So much for the ${name}.`
	);
const INK =
	ask('berry', 'you_drink', 'oolong') +
	ask('stone', 'you_pet', 'ferret') +
	knot('echo', 'on: drank; priority: story; when: noted.you_drink >= 0', 'Still the leaf?') +
	knot('only', 'on: slept; priority: story; when: memory.you_drink = oolong', 'From China.') +
	knot(
		'yarn',
		'on: tale',
		'Once.',
		'* [Go on.]',
		'- He drank {recall("you_drink")}.',
		'* [And?]',
		'- Home.'
	) +
	knot('wish', 'on: birthday.changed; priority: story; when: birthday', 'Many happy returns.') +
	knot('soon', 'on: stamina.low; priority: story', '{fact("days_to_birthday")} days to go.');
const answer = (sitting: Sitting, item: string): Sitting =>
	sitting.give(item).do('talk').listen().do('choose', { index: 0 }).listen();
const told = (): Sitting => answer(answer(new Sitting(INK), 'BERRY'), 'STONE');
const strike = (sitting: Sitting): Sitting => sitting.do('strike_note', { key: 'you_drink' });
const everything = (sitting: Sitting): string => JSON.stringify([sitting.game.save(), journalOf(sitting)]);
const inTheTale = (): Sitting =>
	told().time({ phase: 'dusk' }).do('tell_story').listen().do('choose', { index: 0 });

describe('a note that is struck out', () => {
	it('leaves no answer, reply or callback in the journal, and takes nothing else', () => {
		const sitting = told().emit({ type: 'drank' }).wait(30).do('sleep').wait(30);
		expect(sitting.said).toEqual(expect.arrayContaining(['Still the leaf?', 'From China.']));
		const spoken = journalOf(strike(sitting)).filter((entry) => isShown(entry) && entry.speaker);
		expect(texts(spoken)).toEqual(['Which stone?', 'The ferret.', 'Ah, ferret.', 'So much for the stone.']);
		expect(everything(sitting)).not.toMatch(/oolong|test\.only/);
	});

	it('leaves no sign of which reply was heard', () => {
		const reply = compile(INK).lines.find(({ text }) => text === 'Ah, oolong.')!.id;
		expect(everything(told())).toContain(reply);
		expect(everything(strike(told()))).not.toContain(reply);
	});

	it('goes from a page of the book that used it, which says so', () => {
		const sitting = strike(inTheTale().listen().do('choose', { index: 0 }).listen());
		const { lines, replayed, erased } = pageOf(sitting.game, journalOf(sitting), 'test.yarn');
		expect([texts(lines), replayed, erased]).toEqual([['Once.', 'Go on.'], [], true]);
	});

	it.each([
		['is being told', (): Sitting => inTheTale()],
		['was left', (): Sitting => inTheTale().do('skip')]
	])('goes from a tale that %s, which can still be told', (_, begun) => {
		const sitting = strike(begun()).reload();
		expect(everything(sitting)).not.toContain('oolong');
		sitting
			.wait(5)
			.do('resume')
			.listen()
			.do('choose', { index: 0 })
			.listen()
			.do('choose', { index: 0 })
			.listen();
		expect(sitting.fact('seen.test.yarn')).toBe(1);
	});

	it('goes from the question, if she is still replying', () => {
		const sitting = strike(new Sitting(INK).give('BERRY').do('talk').listen().do('choose', { index: 0 }));
		expect(everything(sitting)).not.toContain('oolong');
		expect([sitting.wait(20).fact('telling'), sitting.game.ctx.clock.holds]).toEqual(['nothing', []]);
	});

	it('goes though the pack that asked for it has been removed', () => {
		expect(everything(strike(told().reload(knot('other', 'on: talk', 'Hm.'))))).not.toContain('oolong');
	});

	it('waits for the story files, which say where it was used', () => {
		const { game } = told();
		const loading = Game.load({ data: game.ctx.data }, game.save());
		expect(loading.whyNot({ do: 'strike_note', key: 'you_drink' })?.reason).toBe('StoriesLoading');
	});
});

it('a birthday that is taken back goes, with all that was said of it', () => {
	const sitting = told()
		.do('set_birthday', { day: 13, month: 4 })
		.wait(30)
		.emit({ type: 'stamina.low' })
		.wait(30);
	expect(sitting.said.slice(-2)).toEqual(['Many happy returns.', '0 days to go.']);
	expect(everything(sitting.do('forget_birthday'))).not.toMatch(
		/happy returns|days to go|test\.wish|"month"/
	);
	expect(everything(sitting)).toContain('The oolong.');
});
