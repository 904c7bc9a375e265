import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { packOf } from '../../../../tests/support/packs';
import { knot, Sitting } from '../../../../tests/support/story';
import { standAt } from '../../../../tests/support/world';
import { boards } from '../../art/house/boards';
import { Game } from '../../game/game';
import { joinPacks } from '../../game/packs/join-packs';
import { undirected } from '../../runtime/views/direction';
import { readHouse } from '../../runtime/views/house';
import { playbill } from '../../speech/stage/playbill';
import { Library } from '../../story/library';
import { rehearse, type Cue } from './take';

const CAST = 'heron:\n  name: Mrs Heron\n  home: camp\nbodkin:\n  name: Bodkin\n';
const play: Cue = { kind: 'play', storylet: 'a.a', fields: {} };

function contentOf(tags: string, ...lines: string[]) {
	const pack = packOf({ 'cast.yaml': CAST, 'a.ink': `INCLUDE heartwood.ink\n${knot('a', tags, ...lines)}` });
	expect(pack.problems).toEqual([]);
	const joined = joinPacks(data, [pack]);
	return { data: joined.data, library: new Library(joined.files) };
}

describe.each(['Keeper', 'Keeper, Mrs Heron, Bodkin'])('a scene with the cast "%s"', (cast) => {
	const content = contentOf(
		`on: stage; play: pond; cast: ${cast}`,
		...['Keeper: Who has been at my fish?', 'Mrs Heron: I could not say.', 'Bodkin: Curtain!']
	);

	function performed() {
		const sitting = Object.assign(new Sitting(''), { game: Game.create(content, { seed: 1 }) });
		standAt(sitting.give('COSTUME_KEEPER').game, 'stage');
		const [bill] = playbill(sitting.game.ctx).scenes;
		return sitting.do('perform', { storylet: bill!.storylet, cast: bill!.cast });
	}

	it('has the rehearsal’s lines when it is performed from the playbill', () => {
		const lines = (events) => ofType(events, 'speech').map(({ actor, text }) => [actor, text]);
		const rehearsed = lines(rehearse(content, {}, [play], 1).beats[0]!.events);
		expect(rehearsed.map(([actor]) => actor)).toEqual(['woodcutter', 'heron', 'bodkin']);
		expect(lines(performed().wait(3).reload().listen().events)).toEqual(rehearsed);
	});

	it('has those who speak on the open stage, in their own clothes', () => {
		const model = readHouse(performed().game, { ...undirected(''), heard: ['heron', 'bodkin'] });
		expect(model.roles.flatMap(({ role }) => role || [])).toEqual(['keeper']);
		const others = boards(model).cutouts.filter(({ actor }) => actor === 'heron' || actor === 'bodkin');
		// The curtains hang beyond 110 on each side.
		expect(others.map(({ x }) => Math.abs(x!) < 110)).toEqual([true, true]);
	});
});

describe('a rehearsal says what a real game would do', () => {
	const caveats = (tags: string, ...lines: string[]) =>
		rehearse(
			contentOf(tags, ...lines),
			{},
			[play, { kind: 'choose', index: 1, options: ['A', 'B'] }],
			1
		).beats[0]!.caveats.join(' ');

	it.each([
		['on: ate; speaker: Bodkin', ['Hm.', 'Mrs Heron: Quite.'], /^While Mrs Heron is elsewhere/],
		['on: ate; speaker: Bodkin', ['Hm.', '* [A]', '* [B]', '  Mrs Heron: Quite.'], /^While Mrs Heron/],
		['on: ate', ['Hm.'], /^Maud is its speaker.*for good after the ending/],
		['on: tale', ['Once.', 'Maud: Twice.'], /^Maud’s lines are left out/],
		['on: ate; speaker: Bodkin; when: day > 3', ['Hm.'], /^The game holds this back until "day > 3"/],
		['on: stage; play: pond; cast: Keeper', ['Keeper: Hm.'], /only when the player has COSTUME_KEEPER/]
	])('%s: %j', (tags, lines, caveat) => expect(caveats(tags, ...lines)).toMatch(caveat));

	it.each([
		['on: ate; speaker: Bodkin', ['Hm.', '{fact("here.heron"): Mrs Heron: Quite.}']],
		['on: talk; speaker: Mrs Heron', ['Quite.']],
		['on: stage; play: pond; cast: Mrs Heron', ['Mrs Heron: Quite.', 'Odo: Indeed.']],
		['on: ate; when: companion = maud', ['Hm.']],
		['on: tale', ['Once.', '{companion == "maud": Maud: Twice.}']]
	])('and nothing of %s: %j', (tags, lines) => expect(caveats(tags, ...lines)).toBe(''));
});
