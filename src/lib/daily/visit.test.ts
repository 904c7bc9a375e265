import { describe, expect, test } from 'vitest';
import { ofType } from '../../../tests/support/game';
import { knot, Sitting } from '../../../tests/support/story';
import { Game } from '../game/game';
import { localTime } from '../kernel/calendar/visits';
import { offeredActions } from '../runtime/actions/offered';
import { notesView } from '../speech/notes/notes';
import { distance } from '../world/map/hex';
import { presentView } from './presents/presents';

const DAY = 86_400;
const tomorrow = (sitting: Sitting, days = 1) => sitting.keep(sitting.game.returnAfter(days * DAY));
const remember = (sitting: Sitting, seen: string[], memory = {}) =>
	sitting.act(({ speech }) => {
		for (const id of seen) speech.seen[id] = { count: 1, at: 0 };
		Object.assign(speech.memory, memory);
	});
/** The first tree is felled, which is all that the hints ask before the story's own steps. */
const settled = (ink = '') => new Sitting(ink).do('harvest', { itemId: 'WOOD' }).finishJob();
const TWO_TALES = ['tale_early.sleeper', 'tale_early.lent_voice'];

describe('the day’s first visit opens', () => {
	test('at dusk by the fire when a tale is next, within the three days that an absence may count', () => {
		const sitting = settled().go('stage').do('drop', { itemId: 'AXE' });
		const before = sitting.game.ctx.clock.world;
		tomorrow(sitting, 30);
		expect(sitting.game.facts()).toMatchObject({
			place: 'camp',
			time_of_day: expect.closeTo(300.5, 0),
			fire_lit: true,
			axe: 'hand',
			next_step: 'tale'
		});
		expect(sitting.game.ctx.clock.world - before).toBeLessThanOrEqual(3 * 480);
	});

	test('in the morning, one step short of a place that has not been seen', () => {
		const sitting = tomorrow(remember(settled().go('stage'), TWO_TALES, { knows_theatre: true }));
		const { node, valley } = sitting.game.ctx.world;
		expect([sitting.fact('phase'), distance(node, valley.places.wardrobe)]).toEqual(['day', 1]);
	});

	test('on the stage when a scene is next', () => {
		const sitting = remember(settled().go('stage').go('wardrobe'), TWO_TALES, { knows_theatre: true });
		tomorrow(sitting.do('pickup', { dropId: 'COSTUME_KEEPER' }));
		expect([sitting.fact('place'), sitting.fact('next_step')]).toEqual(['stage', 'scene']);
	});

	test('but a later one that day finds the woodcutter where they were left', () => {
		const sitting = tomorrow(settled()).go('stage');
		expect(sitting.keep(sitting.game.returnAfter(2 * 3600)).fact('place')).toBe('stage');
	});

	test('with its greeting, and then yesterday’s tale can go on', () => {
		const ink =
			knot('hello', 'on: visit.started', 'Morning.') + knot('tale', 'on: tale', 'One.', 'Two.', 'Three.');
		const sitting = tomorrow(settled(ink).time({ phase: 'dusk' }).do('tell_story').wait(3)).wait(4);
		expect(sitting.do('resume').listen().said).toEqual(['One.', 'Two.', 'Morning.', 'Two.', 'Three.']);
	});

	test.each([
		['priority: story', ['Morning.', 'Two.']],
		['priority: normal', ['Morning.']],
		['pick: one', ['Morning.']]
	])(
		'with its greeting, ahead of a remark left half said (%s), though the story files come late',
		(tag, said) => {
			const ink =
				knot('hello', 'on: visit.started', 'Morning.') + knot('aside', `on: dropped; ${tag}`, 'One.', 'Two.');
			const sitting = settled(ink).wait(30).do('drop', { itemId: 'WOOD' }).wait(1);
			expect(sitting.said).toHaveLength(1);
			const { data, library } = sitting.game.ctx;
			const late = Game.load({ data }, sitting.game.save());
			const events = [...late.returnAfter(DAY), ...late.setLibrary(library!), ...late.advance(20)];
			expect(ofType(events, 'speech').map(({ text }) => text)).toEqual(said);
		}
	);
});

describe('a visit', () => {
	const INK =
		knot('hello', 'on: visit.started', 'Morning.') +
		knot('so_far', 'on: recap', 'We were chopping.') +
		knot(
			'ask',
			'on: question; once',
			'Tea?',
			'* [Yes.]',
			'~ note_down("you_drink", "tea", "Takes tea.")',
			'Noted.'
		) +
		knot('again', 'on: callback; when: noted.you_drink >= 2; once', 'More {recall("you_drink")}?') +
		knot('tale', 'on: tale', 'Once.') +
		knot('bye', 'on: visit.closing', 'Off you go.');
	const answered = () => tomorrow(settled(INK)).wait(50).do('choose', { index: 0 }).listen();

	test('has a greeting, a recap, a question, and a closing once the real thing is done', () => {
		const sitting = answered().wait(20);
		expect(sitting.said).toEqual(['Morning.', 'We were chopping.', 'Tea?', 'Noted.']);
		expect(sitting.do('tell_story').wait(30).said.slice(4)).toEqual(['Once.', 'Off you go.']);
		expect(sitting.wait(90).of('visit.closing')).toHaveLength(1);
	});

	test('that is nearly over closes as soon as its tale does, and keeps the question for one who stays', () => {
		const long = INK.replace('Once.', 'Once. # wait: 60\n'.repeat(5));
		const sitting = tomorrow(settled(long)).wait(10).do('tell_story').listen().wait(3);
		expect(sitting.said.slice(-2)).toEqual(['Once.', 'Off you go.']);
		expect(sitting.wait(30).said.at(-1)).toBe('Off you go.');
		expect(sitting.wait(20).said.at(-1)).toBe('Tea?');
	});

	test('keeps its closing thought until Maud is there to say it', () => {
		const sitting = answered().do('drop', { itemId: 'AXE' }).go('stage').wait(240);
		expect(sitting.said).not.toContain('Off you go.');
		expect(sitting.go('camp').wait(5).said.at(-1)).toBe('Off you go.');
	});

	test('on the first day closes within five minutes, though it is too light for a tale', () => {
		const sitting = new Sitting(INK, { intro: true });
		expect([sitting.wait(240).said, sitting.wait(50).said]).toEqual([[], ['Off you go.']]);
	});

	test('is greeted even by a quiet Maud, and when the story files come late', () => {
		const { game } = settled(INK);
		game.setOptions({ chattiness: 'quiet' });
		const late = Game.load({ data: game.ctx.data }, game.save());
		late.returnAfter(DAY);
		expect(late.setLibrary(game.ctx.library)).toContainEqual(expect.objectContaining({ text: 'Morning.' }));
	});

	test('brings an answer up days later', () => {
		const sitting = tomorrow(answered()).wait(200);
		expect(sitting.said).not.toContain('More tea?');
		expect(notesView(sitting.game.ctx)).toEqual([{ key: 'you_drink', text: 'Takes tea.', daysAgo: 1 }]);
		expect(tomorrow(sitting).wait(200).said).toContain('More tea?');
	});

	test('never brings up one that was struck out', () => {
		const sitting = tomorrow(answered().do('strike_note', { key: 'you_drink' }), 5).wait(200);
		expect(sitting.said).not.toContain('More tea?');
		expect(JSON.stringify(sitting.game.save().speech.memory)).not.toContain('tea');
		expect(sitting.refusal('strike_note', { key: 'you_drink' })).toBe('NoSuchNote');
	});
});

describe('a present', () => {
	const SERIAL =
		knot('twigs', 'on: present; shows: nest_twigs; title: Some twigs; once', 'Twigs.', 'Hm.') +
		knot('eggs', 'on: present; shows: nest_eggs; when: days_since.twigs >= 2; once', 'Eggs.');
	const picture = (sitting: Sitting) => presentView(sitting.game.ctx)?.picture;

	test('turns up overnight, lies where it did, and is gone once it has been looked at', () => {
		const sitting = settled(SERIAL);
		expect(sitting.refusal('open_present')).toBe('NoPresentHere');
		expect(presentView(tomorrow(sitting).reload().game.ctx)).toEqual({
			title: 'Some twigs',
			picture: 'nest_twigs'
		});
		expect(picture(sitting.go('stage'))).toBeUndefined();
		expect(sitting.go('camp').do('open_present').fact('lights_down')).toBe(true);
		expect([sitting.listen().said, picture(sitting)]).toEqual([['Twigs.', 'Hm.'], undefined]);
	});

	test('is not lost by being ignored, or left half seen', () => {
		const sitting = tomorrow(tomorrow(settled(SERIAL)), 40)
			.do('open_present')
			.do('skip');
		expect(tomorrow(sitting).do('open_present').listen().said).toEqual(['Twigs.', 'Twigs.', 'Hm.']);
	});

	test('of a serial waits its real days', () => {
		const sitting = tomorrow(settled(SERIAL)).do('open_present').listen();
		expect([1, 2].map(() => picture(tomorrow(sitting)))).toEqual([undefined, 'nest_eggs']);
	});
});

describe('a question on which the game was closed', () => {
	const INK =
		knot('first', 'on: question; once', 'I was wondering.', 'Tea?', '* [Yes.]', '- Good.') +
		knot('second', 'on: question; once; when: seen.first', 'Cake?', '* [Yes.]') +
		knot('gift', 'on: present', 'A jar.');
	const asked = (sitting: Sitting): Sitting => sitting.until(() => sitting.fact('choosing'));
	const closed = (): Sitting => tomorrow(asked(tomorrow(settled(INK))).reload());

	test('is asked again at the next visit, and the next question at the one after', () => {
		const sitting = asked(closed());
		expect(sitting.game.ctx.speech.floor?.progress.storylet).toBe('test.first');
		asked(tomorrow(sitting.do('choose', { index: 0 }).listen()));
		expect(sitting.said).toEqual(['I was wondering.', 'Tea?', 'I was wondering.', 'Tea?', 'Good.', 'Cake?']);
	});

	test('is let go if it is left twice, or put aside, and holds up no other', () => {
		expect(asked(tomorrow(asked(closed()))).said.at(-1)).toBe('Cake?');
		expect(asked(tomorrow(asked(tomorrow(settled(INK))).do('skip'))).said.at(-1)).toBe('Cake?');
	});

	test('can be gone on with before the present is opened', () => {
		const spots = offeredActions(closed().game).filter(({ id }) => id === 'present' || id === 'resume');
		expect(new Set(spots.map(({ spot }) => spot)).size).toBe(2);
	});
});

test('the day after a visit with the date two years ahead opens as any other, though the clock has gone back', () => {
	const sitting = settled(
		knot('hello', 'on: visit.started', 'Morning.') + knot('gift', 'on: present', 'A jar.')
	);
	const start = localTime(sitting.game.ctx);
	tomorrow(sitting, 730).wait(5).go('stage').set('hunger', 10);
	const events = sitting.game.passTime({ played: 0, away: 0 }, start + 2 * DAY);
	expect(ofType(events, 'player.returned')).toMatchObject([{ days: 1, new_day: true }]);
	expect(sitting.game.facts()).toMatchObject({ place: 'camp', present_here: true, days_known: 2 });
	expect(sitting.fact('hunger_pct')).toBeGreaterThanOrEqual(75);
});
