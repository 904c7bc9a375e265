import { expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { playStorylet } from './rehearsal';

const DRANK = { type: 'drank' } as const;
const FIRE = { type: 'fire.low' } as const;
const SPEECH = ['One.', 'Two.', 'Three.', 'Four.', 'Five.', 'Six.'];
const long = (tags = '') => knot('long', `on: drank${tags}`, ...SPEECH);

test('nobody talks over anybody', () => {
	const sitting = new Sitting(
		knot('a', 'on: drank', 'One.', 'Odo: Two.') + knot('b', 'on: fire.low; speaker: Tam', 'Three.')
	);
	const { speech } = sitting.withCompany('odo', 'tam').emit(DRANK, FIRE).wait(20);
	expect(speech.map(({ speaker }) => speaker)).toEqual(['Maud', 'Odo', 'Tam']);
	for (const [index, line] of speech.slice(1).entries())
		expect(line.t).toBeGreaterThanOrEqual(speech[index].t + speech[index].duration);
});

test('an urgent warning interrupts a remark, which is dropped', () => {
	const sitting = new Sitting(long() + knot('alarm', 'on: fire.low; priority: urgent', 'Fire.'));
	expect(sitting.emit(DRANK).wait(1).emit(FIRE).said).toEqual(['One.', 'Fire.']);
	expect(sitting.wait(60).said).toHaveLength(2);
});

test('plot that an urgent warning interrupts goes on afterwards', () => {
	const sitting = new Sitting(
		long('; priority: story') + knot('alarm', 'on: fire.low; priority: urgent', 'Fire.')
	);
	expect(sitting.emit(DRANK).wait(1).emit(FIRE).wait(60).said).toEqual(['One.', 'Fire.', ...SPEECH.slice(1)]);
});

test('a remark cut off in its last line keeps its effects', () => {
	const sitting = new Sitting(
		knot('a', 'on: drank', 'One.', '~ remember("done", true)') +
			knot('b', 'on: fire.low; priority: urgent', 'Fire.')
	);
	expect(sitting.emit(DRANK).emit(FIRE).fact('memory.done')).toBe(true);
});

test.each([
	['story', ['Late.']],
	['normal', []]
])('a %s remark kept waiting for a quarter of a minute', (priority, late) => {
	const sitting = new Sitting(long() + knot('late', `on: fire.low; priority: ${priority}`, 'Late.'));
	expect(sitting.emit(DRANK).emit(FIRE).wait(60).said).toEqual([...SPEECH, ...late]);
});

test('conditions are checked again before a delayed line', () => {
	const ink = knot('a', 'on: drank', 'One.') + knot('b', 'on: fire.low; when: hunger < 100', 'Eat.');
	const delayed = () => new Sitting(ink).set('hunger', 90).emit(DRANK).emit(FIRE);
	expect(delayed().wait(10).said).toEqual(['One.', 'Eat.']);
	expect(delayed().set('hunger', 150).wait(10).said).toEqual(['One.']);
});

test('ten events together bring two remarks, the most attentive first', () => {
	const levels = Array.from({ length: 10 }, (_, level) => level);
	const ink = levels.map((level) =>
		knot(
			`l${level}`,
			`on: level.gained; when: level = ${level}${level === 7 ? ', day' : ''}`,
			`Level ${level}.`
		)
	);
	const sitting = new Sitting(ink.join(''))
		.emit(...levels.map((level) => ({ type: 'level.gained', level })))
		.wait(60);
	expect(sitting.said).toEqual(['Level 7.', 'Level 0.']);
});

test('the chattiness setting spaces out ambient remarks', () => {
	const lines = Array.from({ length: 60 }, (_, number) => `Line ${number}.`);
	const heard = ['quiet', 'normal', 'chatty'].map((chattiness) => {
		const sitting = new Sitting(knot('pool', 'on: drank; pick: one; priority: ambient', ...lines));
		sitting.game.setOptions({ chattiness });
		for (let second = 0; second < 200; second += 5) sitting.emit(DRANK).wait(5);
		return sitting.said.length;
	});
	// A line of 2.5 seconds and then 90, 22 or 8 of quiet, rounded up to the next event.
	expect(heard).toEqual([Math.ceil(200 / 95), Math.ceil(200 / 25), Math.ceil(200 / 15)]);
});

test('a writer can ask for a quiet moment', () => {
	const sitting = new Sitting(
		knot('a', 'on: drank', 'One.') + knot('b', 'on: fire.low; when: quiet_seconds >= 10', 'Two.')
	);
	expect(sitting.wait(20).emit(DRANK).wait(12).emit(FIRE).said).toEqual(['One.']);
	expect(sitting.wait(1).emit(FIRE).said).toEqual(['One.', 'Two.']);
});

test('what happened in an absence is not remarked on, but the return is', () => {
	const sitting = new Sitting(
		knot('dusk', 'on: phase.changed', 'Dusk.') + knot('back', 'on: player.returned', '{Words(days)} days.')
	);
	expect(sitting.keep(sitting.game.returnAfter(350)).wait(10).said).toEqual(['Zero days.']);
});

test('her welcome comes before plot that the absence brought on', () => {
	const sitting = new Sitting(
		knot('dusk', 'on: phase.changed; priority: story', 'Plot.') +
			knot('back', 'on: player.returned; priority: story', 'Welcome.')
	);
	expect(sitting.keep(sitting.game.returnAfter(350)).wait(10).said).toEqual(['Welcome.', 'Plot.']);
});

test('a storylet played by hand ignores its conditions and holds the survival clock', () => {
	const sitting = new Sitting(long('; when: dead')).act((ctx) => playStorylet(ctx, 'test.long')).listen();
	expect(sitting.said).toEqual(SPEECH);
	expect(sitting.fact('hunger')).toBe(150);
});
