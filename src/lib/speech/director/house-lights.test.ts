import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { spawnCreature } from '../../world/creatures/creatures';
import { currentTelling } from '../views';

const LINES = ['One.', 'Two.', 'Three.', 'Four.'];
const INK =
	knot('tale', 'on: tale', ...LINES) +
	knot('speech', 'on: stage', ...LINES.map((line) => `Alone. ${line}`)) +
	knot('scene', 'on: stage; play: test; cast: Keeper', ...LINES.map((line) => `Keeper: On stage. ${line}`)) +
	knot('secret', 'on: talk; priority: story; once', ...LINES.map((line) => `In private. ${line}`));

const BEGIN = {
	tale: (sitting) => sitting.time({ phase: 'dusk' }).do('tell_story'),
	monologue: (sitting) => sitting.go('stage').do('perform'),
	scene: (sitting) => sitting.give('COSTUME_KEEPER').go('stage').do('perform'),
	conversation: (sitting) => sitting.do('talk')
};

describe.each(Object.entries(BEGIN))('a %s', (kind, begin) => {
	test('holds the survival clock to its end', () => {
		const sitting = begin(new Sitting(INK));
		const before = sitting.fact('time_of_day');
		expect([sitting.fact('telling'), sitting.fact('lights_down')]).toEqual([kind, true]);
		expect(sitting.listen().fact('time_of_day')).toBe(before);
		expect([sitting.fact('lights_down'), sitting.wait(2).fact('time_of_day')]).toEqual([false, before + 2]);
	});

	test('can be left, and goes on after a reload from the line where it stopped', () => {
		const sitting = begin(new Sitting(INK)).wait(3).do('skip');
		expect(sitting.fact('lights_down')).toBe(false);
		sitting.wait(30).reload().do('resume').listen();
		expect(sitting.said.map((line) => line.split(' ').at(-1))).toEqual([
			'One.',
			'Two.',
			'Two.',
			'Three.',
			'Four.'
		]);
		expect(sitting.speech.map(({ echo }) => echo > 0)).toEqual([true, true, false, true, true]);
	});

	test('waits for a tap if the player wants that, until the setting changes', () => {
		const sitting = new Sitting(INK);
		sitting.game.setOptions({ tapToGoOn: true });
		expect(begin(sitting).wait(60).said).toHaveLength(1);
		expect(sitting.do('hurry').wait(60).said).toHaveLength(2);
		expect(sitting.keep(sitting.game.setOptions({ tapToGoOn: false })).listen().said).toHaveLength(4);
	});

	test('is heard out before an urgent warning, which is not lost', () => {
		const ink =
			INK.replaceAll('Three.', 'Three. # wait: 40') +
			knot('tired', 'on: stamina.low; priority: urgent', 'Sit down.');
		const sitting = begin(new Sitting(ink)).emit({ type: 'stamina.low' }).wait(70);
		expect(sitting.said.indexOf('Sit down.')).toBe(4);
	});
});

test('a line left waiting for a tap earns nothing', () => {
	const sitting = new Sitting(INK);
	sitting.game.setOptions({ tapToGoOn: true });
	expect(BEGIN.tale(sitting).wait(600).of('tale.ticked').length).toBeLessThanOrEqual(1);
});

test('listening does not run out a promise', () => {
	const ink = knot(
		'vow',
		'on: talk; priority: story; once',
		'~ make_promise("eat", "ate", "", 30)',
		'Promise. # wait: 60',
		'Good.'
	);
	const sitting = new Sitting(ink).do('talk').listen();
	expect(sitting.wait(25).fact('promise.eat')).toBe('open');
	expect(sitting.wait(10).fact('promise.eat')).toBe('broken');
});

test('a creature that means to fight breaks into a performance', () => {
	const sitting = new Sitting(INK).time({ phase: 'dusk' });
	sitting.act((ctx) => (spawnCreature(ctx, 'boar', ctx.world.node).provoked = true)).do('tell_story');
	expect(sitting.of('story.aborted')).toMatchObject([{ kind: 'tale', reason: 'danger' }]);
});

test('the picture keeps what a tag put in it until another takes it away', () => {
	const sitting = BEGIN.tale(
		new Sitting(knot('tale', 'on: tale', 'One. # shadow: Coach', 'Two.', 'Three. # shadow: none'))
	);
	const shadows = [0, 3, 3].map((seconds) => currentTelling(sitting.wait(seconds).game.ctx).scenery.shadow);
	expect(shadows).toEqual(['coach', 'coach', undefined]);
});

describe('behind a panel', () => {
	test('the survival clock holds, but not once the game is opened again', () => {
		const sitting = new Sitting('');
		sitting.game.cover(true);
		expect(sitting.wait(420).fact('hunger')).toBe(150);
		expect(sitting.reload().wait(1).fact('hunger')).toBe(150 - 0.15625);
	});

	test('work goes on, and a journey does not', () => {
		const sitting = new Sitting('').give('WOOD', 2);
		sitting.game.cover(true);
		expect(sitting.do('craft', { recipeId: 'CARVED_SPOON' }).wait(30).of('crafted')).toHaveLength(1);
		expect(sitting.do('travel', { place: 'stage' }).wait(60).fact('place')).toBe('camp');
		expect(sitting.fact('time_of_day')).toBe(0);
	});
});
