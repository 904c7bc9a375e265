import { expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { book } from '../keepsakes/book';

const LINES = ['One.', 'Two.', 'Three.', 'Four.'];
const TALE = knot('yarn', 'on: tale; title: A Yarn', ...LINES);
const REASON = knot('why', 'on: story.aborted', 'Stopped: {reason}.');
const atDusk = (ink = TALE) => new Sitting(ink).time({ phase: 'dusk' });

test('a tale begins, ticks every 2.5 seconds and ends, and goes into the book', () => {
	const sitting = atDusk().do('tell_story').wait(30);
	expect(sitting.of('story.started')).toMatchObject([{ t: 0, storylet: 'test.yarn' }]);
	expect(sitting.of('tale.ticked').map(({ t }) => t)).toEqual([2.5, 5, 7.5, 10]);
	expect(sitting.of('story.ended')).toMatchObject([{ storylet: 'test.yarn', completed: true }]);
	expect(book(sitting.game.ctx).find(({ id }) => id === 'tales')?.pages).toMatchObject([{ title: 'A Yarn' }]);
});

test('those who listen gain from it', () => {
	const told = atDusk().set('stress', 50).do('tell_story').listen();
	expect(told.fact('stress')).toBeLessThan(50);
	expect(told.fact('xp')).toBeGreaterThan(0);
});

test.each([
	['TooLightForTales', () => new Sitting(TALE)],
	['NoFireForTales', () => new Sitting(TALE).go('stage').time({ phase: 'dusk' })],
	['NoTaleToTell', () => atDusk(REASON)],
	['TellerDead', () => atDusk().set('health', 0)],
	['TellerAsleep', () => atDusk().do('sleep')],
	['TellerBusy', () => atDusk().do('harvest', { itemId: 'WOOD' })],
	['TellerIsBeast', () => atDusk().give('IDOL_GOOSE').do('consume', { itemId: 'IDOL_GOOSE' })],
	['AlreadyTelling', () => atDusk().do('tell_story')]
])('it is refused as %s', (reason, arrange) => expect(arrange().refusal('tell_story')).toBe(reason));

test.each([
	['left', (sitting) => sitting.do('travel', { place: 'stage' })],
	['changed', (sitting) => sitting.give('IDOL_GOOSE').do('consume', { itemId: 'IDOL_GOOSE' })],
	['died', (sitting) => sitting.set('health', 0)],
	['slept', (sitting) => sitting.do('sleep')],
	['stopped', (sitting) => sitting.do('skip')]
])('when the teller has %s, speech stops, the tale ends, and then the reason is spoken', (reason, cause) => {
	const sitting = atDusk(TALE + REASON)
		.do('tell_story')
		.wait(1);
	sitting.events = [];
	cause(sitting).wait(20);
	const order = sitting.events.filter(({ type }) =>
		['speech.ended', 'story.ended', 'speech', 'tale.ticked'].includes(type)
	);
	expect(order.slice(0, 3)).toMatchObject([
		{ type: 'speech.ended', completed: false },
		{ type: 'story.ended', storylet: 'test.yarn', completed: false },
		{ type: 'speech', text: `Stopped: ${reason}.` }
	]);
	expect(sitting.of('tale.ticked')).toEqual([]);
});

test('a tale stops when a shower douses the fire', () => {
	const sitting = atDusk(knot('saga', 'on: tale', ...LINES.map((line) => `${line} # wait: 60`)));
	for (let day = 1; sitting.fact('fire_fuel') > 100; day++)
		sitting.time({ day, phase: 'dusk' }).set('stress', 0).wait(40);
	sitting.time({ phase: 'dusk' }).act(({ world }) => (world.raining = true));
	sitting.do('tell_story').listen();
	expect(sitting.of('story.aborted')).toMatchObject([
		{ kind: 'tale', reason: 'fire', t: sitting.of('fire.died')[0].t }
	]);
});

test('a tale that was broken off is taken up from the line that was cut off', () => {
	const sitting = atDusk(TALE + knot('other', 'on: tale; when: count.story.aborted', 'Another.'))
		.do('tell_story')
		.wait(3);
	sitting.do('harvest', { itemId: 'WOOD' }).finishJob().reload().do('tell_story').listen();
	expect(sitting.said).toEqual(['One.', 'Two.', 'Two.', 'Three.', 'Four.']);
	expect(sitting.of('tale.told')).toHaveLength(1);
});

test('every tale is told before any is told again', () => {
	const sitting = atDusk(['a', 'b', 'c'].map((name) => knot(name, 'on: tale', name)).join(''));
	for (let tale = 0; tale < 6; tale++) sitting.do('tell_story').listen();
	expect(sitting.said.slice(0, 3).toSorted()).toEqual(['a', 'b', 'c']);
	expect(sitting.said.slice(3)).toEqual(sitting.said.slice(0, 3));
});
