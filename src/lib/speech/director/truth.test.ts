import { describe, expect, test } from 'vitest';
import { compile, knot, Sitting } from '../../../../tests/support/story';
import { Library } from '../../story/library';
import { asPack } from '../../story/storylet';
import { dismiss, spawnCreature } from '../../world/creatures/creatures';

const DRANK = { type: 'drank' } as const;
const numbered = (count: number, speaker = '') =>
	Array.from({ length: count }, (_, index) => `${speaker}Line ${index + 1}.`);

/** A boar that has given its warning. */
function attacked(sitting: Sitting) {
	return sitting.act((ctx) => {
		Object.assign(spawnCreature(ctx, 'boar', ctx.world.node), { hostile: true, provoked: true });
		ctx.emit({ type: 'creature.threatens', creature: 'boar' });
	});
}
const safe = (sitting: Sitting) =>
	sitting.act((ctx) => ctx.world.creatures.forEach((creature) => dismiss(ctx, creature)));

describe('someone who is not there', () => {
	test.each([
		['its speaker', knot('a', 'on: drank; speaker: Odo', 'Twopence.')],
		['a voice in it', knot('a', 'on: drank', 'How much?', 'Odo: Twopence.')]
	])('rules out a remark, as %s', (_, ink) => {
		expect(new Sitting(ink).emit(DRANK).wait(9).said).toEqual([]);
		expect(new Sitting(ink).withCompany('odo').emit(DRANK).wait(9).said).toContain('Twopence.');
	});

	test('does not rule out one whose writer has guarded their line', () => {
		const ink = knot('a', 'on: drank', 'Cold.', '{ fact("here.odo"):', 'Odo: Twopence.', '}');
		expect(new Sitting(ink).emit(DRANK).wait(9).said).toEqual(['Cold.']);
	});

	test('loses a line that comes after a choice', () => {
		const ink = knot('a', 'on: talk', 'Well?', '* [Yes.]', 'Odo: Twopence.', 'Good.');
		expect(new Sitting(ink).do('talk').listen().do('choose', { index: 0 }).listen().said).toEqual([
			'Well?',
			'Good.'
		]);
	});

	test('keeps a greeting for the next meeting, and a place is described only there', () => {
		const ink =
			knot('view', 'on: arrived; when: place = stage; priority: story; once', ...numbered(8)) +
			knot('hello', 'on: met; when: who = tam, first; speaker: Tam; priority: story; once', 'Are you on?');
		const sitting = new Sitting(ink).go('stage').go('camp').wait(3);
		const heard = sitting.said.length;
		expect(heard).toBeLessThan(8);
		expect(sitting.wait(30).said).toHaveLength(heard);
		expect(sitting.fact('seen.test.hello')).toBe(0);
		expect(sitting.reload().go('stage').wait(30).said).toEqual([...numbered(8), 'Are you on?']);
	});

	test('an exchange does not begin as the woodcutter walks off, and one that is cut short is not spent', () => {
		const sitting = new Sitting(knot('a', 'on: chatter; speaker: Odo; once', ...numbered(12))).withCompany(
			'odo'
		);
		sitting
			.do('travel', { place: 'stage' })
			.act((ctx) => ctx.playTimers.restart('chatter', 0, { key: 'odo' }));
		expect(sitting.finishJob().said).toEqual([]);
		sitting
			.go('camp')
			.withCompany('odo')
			.until(() => sitting.said.length)
			.go('stage')
			.wait(40);
		expect(sitting.said.length).toBeLessThan(12);
		sitting.go('camp').withCompany('odo').emit({ type: 'met', who: 'odo', first: false });
		expect(sitting.wait(40).said).toEqual(numbered(12));
	});
});

test.each([
	[5, 2],
	[200, 1]
])('the last line of a remark left %i s ago makes %i heard, and has its effect', (seconds, heard) => {
	const ink = knot(
		'a',
		'on: drank; when: place = camp; once',
		'One. # duration: 20',
		'Two.',
		'~ remember("said", true)'
	);
	const sitting = new Sitting(ink).emit(DRANK).go('stage').wait(20).idle(seconds).go('camp').wait(30);
	expect([sitting.said.length, sitting.fact('memory.said')]).toEqual([heard, true]);
});

describe('waiting plot', () => {
	const busy = knot('busy', 'on: drank; priority: story', ...numbered(3));

	test('keeps until its hour comes round again', () => {
		const sitting = new Sitting(
			busy + knot('a', 'on: phase.changed; when: to = night; priority: story; once', 'Dark.')
		);
		sitting.emit(DRANK).time({ phase: 'night' }).time({ day: 2, phase: 'day' }).wait(20);
		expect(sitting.said).not.toContain('Dark.');
		expect(sitting.time({ phase: 'night' }).wait(5).said).toContain('Dark.');
	});

	test('is dropped once the story has overtaken it', () => {
		const ink =
			knot('busy', 'on: drank; priority: story', 'One.', 'Two.', '~ remember("told", true)') +
			knot('a', 'on: stamina.low; when: not memory.told; priority: story', 'You do not know.');
		expect(new Sitting(ink).emit(DRANK, { type: 'stamina.low' }).wait(20).said).toEqual(['One.', 'Two.']);
	});

	test('is not dropped because a count has moved on', () => {
		const sitting = new Sitting(
			busy + knot('a', 'on: stamina.low; when: first.stamina.low; priority: story', 'A first.')
		);
		expect(
			sitting.emit(DRANK, { type: 'stamina.low' }).emit({ type: 'stamina.low' }).wait(20).said
		).toContain('A first.');
	});
});

describe('in a fight', () => {
	const warning = knot('look', 'on: creature.threatens; priority: urgent', 'Boar.');

	test('a conversation stops, and can be taken up only afterwards', () => {
		const sitting = attacked(new Sitting(warning + knot('chat', 'on: talk', ...numbered(3))).do('talk')).wait(
			6
		);
		expect(sitting.said).toEqual(['Line 1.', 'Boar.']);
		expect(sitting.refusal('resume')).toBe('NothingToResume');
		expect(safe(sitting).do('resume').listen().said.at(-1)).toBe('Line 3.');
	});

	test('other remarks are dropped, and plot waits', () => {
		const ink =
			knot('a', 'on: drank', 'Refreshing.') + knot('b', 'on: stamina.low; priority: story', 'Later.');
		const sitting = attacked(new Sitting(ink)).emit(DRANK, { type: 'stamina.low' }).wait(3);
		expect(sitting.said).toEqual([]);
		expect(safe(sitting).wait(5).said).toEqual(['Later.']);
	});
});

describe('after a big moment', () => {
	const ink =
		knot('secret', 'on: talk; priority: story; once', 'I cut the rope.') +
		knot('a', 'on: drank', 'Refreshing.') +
		knot('b', 'on: idle', 'Nice weather.');
	const told = () => new Sitting(ink).do('talk').listen();

	test('there is a hush, and then small talk again', () => {
		const sitting = told().emit(DRANK).wait(20);
		expect(sitting.said).toEqual(['I cut the rope.']);
		expect(sitting.wait(30).said).toContain('Nice weather.');
	});

	test('a change of heart that it brought on waits for the hush to end', () => {
		const sitting = new Sitting(ink + knot('c', 'on: regard.changed; priority: story', 'I like you.')).do(
			'talk'
		);
		sitting.emit({ type: 'regard.changed', from: 'wary', to: 'used' }).listen().do('drink').wait(30);
		expect(sitting.said).not.toContain('I like you.');
		expect(sitting.wait(30).said).toContain('I like you.');
	});

	test('what the player does next is still answered', () => {
		expect(told().do('drink').wait(3).said).toContain('Refreshing.');
	});
});

test('might that flickers across a threshold is remarked on once each way', () => {
	const sitting = new Sitting(knot('a', 'on: might.changed; pick: one', ...numbered(12)));
	for (let turn = 0; turn < 5; turn++) sitting.set('mightiness', 80).wait(4).set('mightiness', 70).wait(4);
	expect([sitting.of('might.changed').length, sitting.said.length]).toEqual([10, 2]);
});

test('sleep does not count towards the half hour without a repeat', () => {
	const sitting = new Sitting(knot('a', 'on: drank', 'Refreshing.')).emit(DRANK).wait(3);
	sitting
		.time({ phase: 'dusk' })
		.do('sleep')
		.until(() => !sitting.fact('asleep'));
	expect(sitting.idle(1700).emit(DRANK).wait(3).said).toHaveLength(1);
	expect(sitting.idle(100).emit(DRANK).wait(3).said).toHaveLength(2);
});

test('a daily visitor does not hear last week’s remark again', () => {
	const sitting = new Sitting(knot('a', 'on: drank', 'Refreshing.'));
	for (let day = 0; day < 20; day++) sitting.emit(DRANK).idle(300).keep(sitting.game.returnAfter(86_400));
	expect(sitting.said).toHaveLength(1);
});

describe('plot from two packs that answers one event', () => {
	const plot = (name: string, when = '') =>
		knot(name, `on: drank; priority: story; once${when}`, `Said by ${name}.`);
	const heard = (shipped: string, pack: string) => {
		const sitting = new Sitting('');
		const library = new Library([
			...compile({ 'shipped.ink': shipped }).files,
			...asPack('mine', compile({ 'mine.ink': pack }).files)
		]);
		return sitting.keep(sitting.game.setLibrary(library)).emit(DRANK).wait(20).said;
	};

	test('is all heard, the winner first', () => {
		expect(heard(plot('ours', '; when: day = 1'), plot('theirs'))).toEqual([
			'Said by ours.',
			'Said by theirs.'
		]);
		expect(heard(plot('ours'), plot('theirs', '; when: day = 1'))).toEqual([
			'Said by theirs.',
			'Said by ours.'
		]);
	});

	test('keeps the ranking within each', () => {
		const said = heard(
			plot('ours', '; when: day = 1, not dead'),
			plot('better', '; when: day = 1') + plot('worse')
		);
		expect(said).toEqual(['Said by ours.', 'Said by better.']);
	});
});

describe('small talk', () => {
	test('keeps a neighbour here until the exchange is over', () => {
		const sitting = new Sitting(knot('a', 'on: chatter; speaker: Odo; once', ...numbered(12)));
		sitting.withCompany('odo').until(() => sitting.said.length);
		sitting.act(({ world }) => (world.neighbours.odo.lingersUntil = 0)).listen();
		expect(sitting.said).toEqual(numbered(12));
		expect(sitting.wait(30).fact('here.odo')).toBe(false);
	});

	test.each([
		['wolf', []],
		['hare', ['Nice day.']]
	])('beside a %s that has not threatened is %j', (kind, said) => {
		const sitting = new Sitting(knot('a', 'on: drank; priority: ambient', 'Nice day.'));
		sitting.act((ctx) => spawnCreature(ctx, kind, ctx.world.node));
		expect(sitting.fact('in_danger')).toBe(false);
		expect(sitting.emit(DRANK).said).toEqual(said);
	});

	test('about a place is not begun on the way out of it', () => {
		const sitting = new Sitting(knot('a', 'on: idle; when: place = camp', ...numbered(2)));
		sitting.do('travel', { place: 'stage' }).act((ctx) => ctx.playTimers.restart('axe.idle', 0));
		expect(sitting.finishJob().said).toEqual([]);
		expect(sitting.go('camp').wait(30).said).toEqual(numbered(2));
	});
});

test('a neighbour is met before chattering, though both fall in one tick', () => {
	const ink =
		knot('a', 'on: chatter; speaker: Tam', 'Lantern up.') +
		knot('b', 'on: met; speaker: Tam; when: who = tam', 'Hello.');
	const [{ t }] = new Sitting(ink).go('stage').of('met');
	const sitting = new Sitting(ink).do('travel', { place: 'stage' });
	sitting.act((ctx) => ctx.playTimers.restart('chatter', t, { key: 'tam' }));
	expect(sitting.finishJob().said).toEqual(['Hello.']);
});
