import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { playbill } from './playbill';

const onStage = (ink) => new Sitting(ink).go('stage');
const perform = (sitting, args = {}) => sitting.do('perform', args).listen();

describe('monologues', () => {
	const POOL =
		knot('a', 'on: stage', 'a') +
		knot('b', 'on: stage; speaker: Woodcutter', 'b') +
		knot('c', 'on: stage; when: day', 'c') +
		knot('hers', 'on: stage; speaker: Maud', 'hers');

	test('need the stage, something to perform and the performer', () => {
		expect(new Sitting(POOL).refusal('perform')).toBe('NotAtStage');
		expect(onStage('').refusal('perform')).toBe('NothingToPerform');
		expect(onStage(POOL).refusal('perform', { performer: 'wren' })).toBe('PerformerAbsent');
	});

	test("come from the performer's and the general ones together, none twice until all are used, across saves", () => {
		const sitting = onStage(POOL);
		for (let turn = 0; turn < 6; turn++) perform(sitting).reload();
		expect(sitting.said.slice(0, 3).toSorted()).toEqual(['a', 'b', 'c']);
		expect(sitting.said.slice(3).toSorted()).toEqual(['a', 'b', 'c']);
	});

	test('can be given by the axe, aloud', () => {
		const sitting = onStage(POOL);
		for (let turn = 0; turn < 3; turn++) perform(sitting, { performer: 'maud' });
		expect(sitting.said.toSorted()).toEqual(['a', 'c', 'hers']);
		expect(sitting.speech.every((line) => line.speaker === 'Maud' && !line.private)).toBe(true);
	});

	test('are heard by listeners in range once finished', () => {
		const sitting = perform(onStage(POOL));
		expect(sitting.of('performance.heard').map(({ who }) => who)).toContain('tam');
		expect(sitting.of('performance.heard').map(({ who }) => who)).not.toContain('wren');
	});

	test('count as used when aborted, but tell no listener', () => {
		const sitting = onStage(POOL).do('perform').do('travel', { place: 'camp' }).finishJob().go('stage');
		expect(sitting.of('performance.heard')).toEqual([]);
		expect(perform(perform(sitting)).said.toSorted()).toEqual(['a', 'b', 'c']);
	});
});

describe('a play', () => {
	const scene = (name, act, number, cast, ...lines) =>
		knot(name, `on: stage; play: guest; act: ${act}; scene: ${number}; cast: ${cast}`, ...lines);
	const PLAY =
		scene('last', 2, 1, 'Keeper', 'Keeper: Curtain.') +
		scene('solo', 1, 1, 'Keeper', 'Keeper: Alone.') +
		scene('duet', 1, 1, 'Keeper, Goose', 'Keeper: Who knocks?', 'Goose: Me.') +
		scene(
			'crowd',
			1,
			2,
			'Keeper, Goose, Moose, Ghost=COSTUME_GUEST',
			'~ give("GEM", 1)',
			'Ghost: Boo.',
			'Moose: Hush.'
		);
	const dressed = (...roles) =>
		roles.reduce((sitting, role) => sitting.give(`COSTUME_${role}`), onStage(PLAY));

	test('needs a costume for each role, and the playbill says which is missing', () => {
		const sitting = dressed();
		expect(sitting.refusal('perform')).toBe('SceneNotCast');
		expect(playbill(sitting.game.ctx).scenes).toMatchObject([
			{
				storylet: 'test.solo',
				ready: false,
				parts: [{ role: 'Keeper', costume: 'COSTUME_KEEPER', hasCostume: false }]
			}
		]);
	});

	test('keeps the Guest for a mannequin', () => {
		const sitting = onStage(scene('knock', 1, 1, 'Guest, Keeper', 'Guest: Cold.', 'Keeper: Come in.'))
			.give('COSTUME_GUEST')
			.give('COSTUME_KEEPER');
		expect(sitting.refusal('perform')).toBe('SceneNotCast');
		expect(perform(sitting.give('MANNEQUIN')).speech.map(({ actor }) => actor)).toEqual([
			'mannequin-1',
			'woodcutter'
		]);
	});

	test('plays the largest scene that can be fully cast', () => {
		expect(perform(dressed('KEEPER')).said).toEqual(['Alone.']);
		expect(perform(dressed('KEEPER', 'GOOSE')).speech).toMatchObject([
			{ speaker: 'Keeper', actor: 'woodcutter' },
			{ speaker: 'Goose', actor: 'tam' }
		]);
	});

	test('goes in order, with the axe and a mannequin among the actors', () => {
		const sitting = perform(dressed('KEEPER', 'GOOSE', 'MOOSE', 'GUEST'));
		expect(sitting.refusal('perform')).toBe('SceneNotCast');
		perform(perform(sitting.give('MANNEQUIN').reload()));
		expect(sitting.speech.slice(2).map(({ actor, text }) => `${actor}: ${text}`)).toEqual([
			'mannequin-1: Boo.',
			'maud: Hush.',
			'woodcutter: Curtain.'
		]);
		expect([sitting.fact('scenes.guest'), sitting.refusal('perform')]).toEqual([3, 'NothingToPerform']);
	});

	test('is aborted without advancing when an actor leaves, and pays its reward once', () => {
		const sitting = perform(dressed('KEEPER', 'GOOSE', 'MOOSE', 'GUEST'))
			.give('MANNEQUIN')
			.do('perform')
			.give('MANNEQUIN', -1)
			.wait(3);
		expect(sitting.of('story.aborted')).toMatchObject([{ kind: 'scene', reason: 'actor' }]);
		expect(sitting.fact('scenes.guest')).toBe(1);
		perform(sitting.give('MANNEQUIN'));
		expect([sitting.fact('scenes.guest'), sitting.fact('has.GEM')]).toEqual([2, 1]);
	});
});
