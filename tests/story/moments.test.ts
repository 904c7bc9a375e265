import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { observeBot } from '../../src/lib/playtest/observe';
import { WrongMoments } from '../../src/lib/playtest/wrong-moments';
import { data } from '../support/game';
import { knot, libraryOf } from '../support/story';
import { shipped } from './shipped';

describe.each(['story', 'diligent', 'careless'])('the %s bot', (temperament) => {
	it.each([11, 12, 13])(
		'hears no line at a wrong moment, and none twice in half an hour (seed %i)',
		(seed) => {
			const choose = (options, random) => random.integer(0, options.length - 1);
			const { wrongMoments, repeats, errors, maudLines } = observeBot(shipped, {
				seed,
				temperament,
				minutes: 120,
				choose
			});
			expect([...wrongMoments, ...repeats, ...errors]).toEqual([]);
			expect(maudLines).toBeGreaterThan(200);
		}
	);
});

describe('the watch for wrong moments', () => {
	const library = libraryOf(
		knot('chat', 'on: idle', 'Hm.') +
			knot('view', 'on: arrived; when: place = stage', 'Look.') +
			knot('tale', 'on: tale', 'Once.') +
			knot('bye', 'on: visit.closing', 'Go home.') +
			knot('ask', 'on: question', 'Do you dream?') +
			knot('might', 'on: might.changed', 'Strong.')
	);
	const line = (knot: string, actor = 'maud') => ({
		type: 'speech',
		storylet: `test.${knot}`,
		actor,
		text: ''
	});
	const tale = { type: 'story.started', storylet: 'test.tale', kind: 'tale' };
	const might = { type: 'story.started', storylet: 'test.might', kind: 'remark' };

	it.each([
		['an absent speaker', [line('chat', 'odo')]],
		['a place left behind', [line('view')]],
		['an interruption', [tale, line('chat')]],
		['the sky turned', [tale, { type: 'phase.changed' }]],
		['no hush', [tale, { ...tale, type: 'story.ended', completed: true }, line('chat')]],
		['a goodbye before a performance', [{ ...might, storylet: 'test.bye' }, tale]],
		[
			'small talk before the finale',
			[
				{ ...might, storylet: 'test.ask' },
				{ ...might, storylet: 'endings.book' }
			]
		],
		['a small first letter', [{ ...line('chat'), text: 'woodcutter! Over here.' }]],
		['a flicker', [might, might]],
		['talk in a fight', [{ ...might, storylet: 'test.chat' }, { type: 'creature.threatens' }, line('chat')]]
	])('finds %s', (kind, events) => {
		const game = Game.create({ data, library }, { seed: 1 });
		const real = game.lookUp.bind(game);
		game.lookUp = (name) => name === 'in_danger' || real(name);
		const watch = new WrongMoments(game);
		events.forEach((event, t) => watch.hear({ t, ...event }));
		expect(watch.found.map((found) => found.kind)).toEqual([kind]);
	});

	it('does not blame a question for a finale that comes an hour later', () => {
		const watch = new WrongMoments(Game.create({ data, library }, { seed: 1 }));
		watch.hear({ t: 0, ...might, storylet: 'test.ask' });
		watch.hear({ t: 3600, ...might, storylet: 'endings.book' });
		expect(watch.found).toEqual([]);
	});
});
