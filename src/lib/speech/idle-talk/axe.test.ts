import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';

const lines = (word) => Array.from({ length: 40 }, (_, number) => `${word} ${number}.`);
const IDLE = knot('idle_talk', 'on: idle; pick: one', ...lines('Idle'));
const gaps = (speech) => speech.slice(1).map(({ t }, index) => t - speech[index].t);

describe('idle talk', () => {
	test('she considers it every 10 to 15 seconds', () => {
		const found = gaps(new Sitting(IDLE).wait(250).speech);
		expect(found.length).toBeGreaterThanOrEqual(15);
		expect(Math.min(...found)).toBeGreaterThanOrEqual(10);
		expect(Math.max(...found)).toBeLessThanOrEqual(15);
	});

	test.each([1, 2, 3])('she leaves it 60 to 120 seconds after reacting (seed %i)', (seed) => {
		const [gap] = gaps(
			new Sitting(IDLE + knot('a', 'on: drank', 'Good.'), { seed }).do('drink').wait(125).speech
		);
		expect(gap).toBeGreaterThanOrEqual(60);
		expect(gap).toBeLessThanOrEqual(120);
	});

	test.each([
		['dead', (sitting) => sitting.set('health', 0)],
		['asleep', (sitting) => sitting.time({ phase: 'night' }).do('sleep')],
		['a beast', (sitting) => sitting.give('IDOL_MOOSE').do('consume', { itemId: 'IDOL_MOOSE' })]
	])('she makes none while her owner is %s', (_, arrange) => {
		expect(arrange(new Sitting(IDLE)).wait(45).said).toEqual([]);
	});

	test('it follows where she is', () => {
		const ink = ['hand', 'pack', 'ground']
			.map((where) => knot(where, `on: idle; when: axe = ${where}`, where))
			.join('');
		const sitting = new Sitting(ink).wait(20).do('unequip_slot', { slot: 'MAIN_HAND' }).wait(20);
		expect(sitting.do('drop', { itemId: 'AXE' }).wait(20).said).toEqual(['hand', 'pack', 'ground']);
	});
});

describe('reactions', () => {
	test('she remarks on a finished job, once', () => {
		const sitting = new Sitting(
			knot('a', 'on: work.finished; when: action = chop; pick: one', ...lines('Tree'))
		);
		expect(sitting.do('harvest', { itemId: 'WOOD' }).wait(3).said).toEqual([]);
		expect(sitting.wait(30).said).toHaveLength(1);
	});

	test('a carving remark has a cooldown of 15 seconds for each recipe', () => {
		const sitting = new Sitting(knot('a', 'on: crafted; pick: one', ...lines('Carved')));
		const carve = (recipe) =>
			sitting.emit({ type: 'crafted', item: recipe, recipe, rarity: 'COMMON', kind: 'carving' }).wait(5);
		['IDOL_GOOSE', 'IDOL_GOOSE', 'IDOL_MOOSE', 'IDOL_GOOSE'].forEach(carve);
		expect(sitting.speech.map(({ t }) => t)).toEqual([0, 10, 15]);
	});

	test('she speaks of a transformation only in the same place', () => {
		const change = (sitting) => sitting.give('IDOL_GOOSE').do('consume', { itemId: 'IDOL_GOOSE' }).said;
		const dropped = () =>
			new Sitting(knot('a', 'on: form.changed', 'Beatrix.')).do('drop', { itemId: 'AXE' });
		expect(change(dropped())).toEqual(['Beatrix.']);
		expect(change(dropped().go('stage'))).toEqual([]);
	});

	test('plot that she missed waits until she is near again', () => {
		const sitting = new Sitting(
			knot('a', 'on: drank', 'One.', 'Two.', 'Three.', 'Four.', 'Five.', 'Six.') +
				knot('b', 'on: fire.low; priority: story', 'Plot.')
		);
		sitting
			.emit({ type: 'drank' })
			.emit({ type: 'fire.low' })
			.do('drop', { itemId: 'AXE' })
			.go('stage')
			.wait(30);
		expect(sitting.said).not.toContain('Plot.');
		expect(sitting.go('camp').said).toContain('Plot.');
	});

	test('she lets a sleeper be, but for what was written for one', () => {
		const sitting = new Sitting(
			knot('a', 'on: fire.low', 'Look.') +
				knot('b', 'on: slept', 'Good night.') +
				knot('c', 'on: rain.started; when: asleep', 'Sleep on.')
		);
		sitting
			.time({ phase: 'night' })
			.do('sleep')
			.wait(5)
			.emit({ type: 'fire.low' })
			.wait(5)
			.emit({ type: 'rain.started' });
		expect(sitting.said).toEqual(['Good night.', 'Sleep on.']);
	});

	test("she still talks to her owner's ghost", () => {
		const sitting = new Sitting(
			knot('a', 'on: died', 'Get up.') + knot('b', 'on: talk; when: dead', 'You are see-through.')
		);
		expect(sitting.set('health', 0).wait(5).do('talk').said).toEqual(['Get up.', 'You are see-through.']);
	});

	test('her notes answer for her once she is gone', () => {
		const sitting = new Sitting(
			knot('end', 'on: drank', '~ remember("ending", "written")', 'Goodbye.') +
				knot('her', 'on: talk', 'No.') +
				knot('notes', 'on: talk; speaker: Note', 'Eat.')
		);
		expect(sitting.do('drink').wait(5).do('talk').speech).toMatchObject([
			{ speaker: 'Maud' },
			{ speaker: "Maud's note" }
		]);
	});
});

describe('neighbours and private speech', () => {
	const withTam = (ink) => {
		const sitting = new Sitting(ink).go('stage');
		return sitting.until(() => sitting.fact('here.tam'));
	};

	test('a neighbour does not hear her private lines', () => {
		const sitting = withTam(knot('a', 'on: talk', 'Between us.')).do('talk');
		expect(sitting.speech).toMatchObject([{ private: true }]);
		expect(sitting.of('overheard')).toEqual([]);
	});

	test('a neighbour hears what she says aloud', () => {
		const sitting = withTam(knot('a', 'on: talk; aloud', 'Places.', 'Please.'))
			.do('talk')
			.listen();
		expect(sitting.speech).toMatchObject([{ private: false }, { private: false }]);
		expect(sitting.of('overheard')).toMatchObject([{ who: 'tam' }]);
	});

	test('a neighbour chatters only while here, as background for the journal', () => {
		const ink =
			knot('tam', 'on: chatter; speaker: Tam', 'Am I on?') +
			knot('wren', 'on: chatter; speaker: Wren', 'Hm.');
		expect(withTam(ink).wait(50).speech).toMatchObject([{ speaker: 'Tam', echo: 1 }]);
	});

	test('chatter is left behind by walking away', () => {
		const sitting = withTam(knot('tam', 'on: chatter; speaker: Tam', 'One. # wait: 30', 'Two.'));
		expect(
			sitting
				.until(() => sitting.said.length)
				.go('camp')
				.wait(40).said
		).toEqual(['One.']);
	});

	test('plot that needs a neighbour waits until they are here again', () => {
		const sitting = withTam(
			knot('a', 'on: drank', 'One. # wait: 30') +
				knot('b', 'on: fire.low; when: here.tam; speaker: Tam; priority: story', 'Plot.')
		);
		expect(sitting.emit({ type: 'drank' }).emit({ type: 'fire.low' }).go('camp').wait(40).said).toEqual([
			'One.'
		]);
		expect(sitting.go('stage').said).toEqual(['One.', 'Plot.']);
	});

	test('chatter can be an exchange, and can be kept out of the journal', () => {
		const ink = knot(
			'tam',
			'on: chatter; speaker: Tam; when: here.pip; echo: 0',
			'Am I on?',
			'Pip: Oh, I hope so!'
		);
		expect(withTam(ink).give('PIP').wait(55).speech).toMatchObject([
			{ speaker: 'Tam', echo: 0 },
			{ speaker: 'Pip', echo: 0 }
		]);
	});
});
