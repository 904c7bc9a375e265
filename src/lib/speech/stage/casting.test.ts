import { describe, expect, test } from 'vitest';
import { journalOf, pageOf, texts } from '../../../../tests/support/record';
import { knot, Sitting } from '../../../../tests/support/story';
import { reread } from '../keepsakes/reread';
import type { Cast } from './casting';
import { noticeOf } from './notices';
import { playbill, recast } from './playbill';

const PLAY =
	knot(
		'trio',
		'on: stage; play: trial; act: 1; scene: 1; cast: Keeper, Beaver, Child',
		'Keeper: {fact("playing.Keeper")} {fact("playing.beaver")} {fact("playing.Child")} {fact("playing.Owl")}',
		'Beaver: One.',
		'Child: Two.'
	) +
	knot('last', 'on: stage; play: trial; act: 1; scene: 2; cast: Keeper, Guest', 'Guest: Cold.') +
	knot(
		'review',
		'on: notice; when: storylet = test.trio',
		'A triumph.',
		'The Beaver was {name_of(fact("playing.Beaver"))}.'
	) +
	knot('note', 'on: performance.finished; when: playing.Beaver = odo; priority: story', 'Odo was good.');

function backstage(...acquaintances: string[]): Sitting {
	const sitting = new Sitting(PLAY).go('stage');
	for (const role of ['KEEPER', 'BEAVER', 'CHILD', 'GUEST']) sitting.give(`COSTUME_${role}`);
	return sitting.act(({ world }) => acquaintances.forEach((who) => (world.neighbours[who].met = true)));
}

const castOf = ({ game }: Sitting, wishes: Cast = {}) =>
	playbill(game.ctx, { 'test.trio': wishes }).scenes[0].parts.map(({ actor }) => actor);

describe('a chosen cast', () => {
	test('is known to the scene and to the remark after it, across a save', () => {
		const sitting = backstage('odo').do('perform', { cast: { beaver: 'Odo' } });
		sitting.reload().listen().wait(10);
		expect(sitting.said).toEqual(['woodcutter odo tam nobody', 'One.', 'Two.', 'Odo was good.']);
		expect(['odo', 'wren'].map((who) => sitting.fact(`acted.${who}`))).toEqual([1, 0]);
	});

	test('calls a neighbour who has been met, who goes home afterwards', () => {
		const sitting = backstage('wren');
		expect(sitting.fact('here.wren')).toBe(false);
		sitting.do('perform', { cast: { Child: 'wren' } }).listen();
		expect([sitting.fact('scenes.trial'), sitting.fact('here.wren')]).toEqual([1, true]);
		expect(sitting.wait(120).fact('here.wren')).toBe(false);
	});

	test('can prefer a mannequin to the living', () => {
		const sitting = backstage().give('MANNEQUIN');
		sitting.do('perform', { cast: { Beaver: 'mannequin' } });
		expect(sitting.said).toEqual(['woodcutter mannequin tam nobody']);
	});

	test.each<[Cast, string]>([
		[{ Owl: 'tam' }, 'NoSuchRole'],
		[{ Child: 'tam', child: 'maud' }, 'RoleCastTwice'],
		[{ Keeper: 'tam' }, 'RoleIsYours'],
		[{ Child: 'prompter' }, 'NotAnActor'],
		[{ Child: '' }, 'NotAnActor'],
		[{ Child: 'wren' }, 'PerformerAbsent'],
		[{ Child: 'tam', Beaver: 'tam' }, 'ActorCastTwice'],
		[{ Child: 'woodcutter' }, 'ActorCastTwice'],
		[{ Child: 'mannequin' }, 'TooFewMannequins']
	])('of %o is refused with %s', (cast, reason) => {
		expect(backstage().refusal('perform', { cast })).toBe(reason);
	});

	test('is refused for a monologue, without its costumes, and with a living Guest', () => {
		const sitting = backstage();
		expect(sitting.refusal('perform', { cast: {}, performer: 'maud' })).toBe('MonologueHasNoCast');
		expect(
			sitting.go('camp').do('drop', { itemId: 'COSTUME_CHILD' }).go('stage').refusal('perform', { cast: {} })
		).toBe('SceneNotCast');
		sitting.give('COSTUME_CHILD').do('perform').listen();
		expect(sitting.refusal('perform', { cast: { Guest: 'tam' } })).toBe('RoleNeedsMannequin');
	});

	test('is kept when the scene is taken up again, as far as it is still here', () => {
		const actors = (sitting: Sitting) => ['Beaver', 'Child'].map((role) => sitting.fact(`playing.${role}`));
		const sitting = backstage().give('MANNEQUIN');
		sitting.do('perform', { cast: { Beaver: 'mannequin', Child: 'maud' } }).do('skip');
		expect(actors(sitting.do('resume'))).toEqual(['mannequin', 'maud']);
		expect(actors(sitting.do('skip').give('MANNEQUIN', -1).do('resume'))).toEqual(['tam', 'maud']);
	});
});

test('a notice tells of its own scene as that was cast, however the next one is', () => {
	const sitting = backstage('odo').give('MANNEQUIN');
	sitting.do('perform', { cast: { Beaver: 'odo' } }).listen();
	sitting.do('perform').listen();
	expect(sitting.fact('playing.Beaver')).toBe('nobody');
	expect(texts(noticeOf(sitting.game.ctx, 'test.trio'))).toEqual(['A triumph.', 'The Beaver was Odo.']);
	expect(noticeOf(sitting.game.ctx, 'test.last')).toEqual([]);
	expect(reread(sitting.game.ctx, 'test.trio')[0].replayed[0].text).toBe('woodcutter odo tam nobody');
	expect(sitting.said).not.toContain('A triumph.');
});

describe('the playbill', () => {
	test('suggests the usual actors, called from afar, and the living before a mannequin', () => {
		expect(castOf(backstage('odo', 'wren'))).toEqual(['woodcutter', 'odo', 'tam']);
		expect(castOf(backstage().give('MANNEQUIN'))).toEqual(['woodcutter', 'maud', 'tam']);
	});

	test('has two actors change places, and takes the only mannequin from whoever had it', () => {
		const sitting = backstage('odo').give('MANNEQUIN');
		const touch = (wishes: Cast, role: string, actor: string) =>
			recast(playbill(sitting.game.ctx, { 'test.trio': wishes }).scenes[0], role, actor);
		expect(castOf(sitting, touch({ Beaver: 'maud' }, 'Beaver', 'tam'))).toEqual([
			'woodcutter',
			'tam',
			'maud'
		]);
		expect(castOf(sitting, touch({ Beaver: 'mannequin' }, 'Child', 'mannequin'))).toEqual([
			'woodcutter',
			'odo',
			'mannequin'
		]);
	});

	test("casts round the player's wishes, and passes over one that cannot be met", () => {
		expect(castOf(backstage('odo'), { Beaver: 'tam' })).toEqual(['woodcutter', 'tam', 'odo']);
		expect(castOf(backstage('odo'), { Beaver: 'wren' })).toEqual(['woodcutter', 'odo', 'tam']);
	});
});

describe('a scene that is left and recast', () => {
	const LONG = PLAY.replace(
		'Beaver: One.',
		['One', 'Two', 'Three', 'Four', 'Five'].map((word) => `Beaver: ${word}.`).join('\n')
	);

	function recastAt(text: string): Sitting {
		const sitting = backstage('odo', 'wren')
			.reload(LONG)
			.do('perform', { cast: { Beaver: 'odo', Child: 'tam' } });
		sitting
			.until(() => sitting.said.includes(text))
			.do('skip')
			.reload();
		return sitting
			.do('perform', { cast: { Beaver: 'wren', Child: 'odo' } })
			.listen()
			.wait(10);
	}

	test.each([
		['Four.', 'Odo', 'odo'],
		['One.', 'Wren', 'wren']
	])('at "%s" credits %s, who said most of the role, in the notes and the notice', (text, name, id) => {
		const sitting = recastAt(text);
		expect([sitting.fact('playing.Beaver'), sitting.fact('playing.Child')]).toEqual([id, 'odo']);
		expect(sitting.said.includes('Odo was good.')).toBe(id === 'odo');
		expect(pageOf(sitting.game, journalOf(sitting), 'test.trio').notice[1].text).toBe(
			`The Beaver was ${name}.`
		);
	});

	test('keeps its notice as it was written', () => {
		const sitting = recastAt('Four.').act(({ speech }) => (speech.memory = {}));
		expect(pageOf(sitting.game, journalOf(sitting), 'test.trio')).toMatchObject({
			notice: [{ text: 'A triumph.' }, { text: 'The Beaver was Odo.', values: ['Odo'] }],
			noticeReplayed: false
		});
	});
});
