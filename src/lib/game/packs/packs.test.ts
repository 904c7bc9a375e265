import { describe, expect, it } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { exampleFiles, packOf } from '../../../../tests/support/packs';
import { coaxOffer, erect, give, play, standAt, until } from '../../../../tests/support/world';
import type { Command } from '../../kernel/commands';
import { playStorylet } from '../../speech/director/rehearsal';
import { bubbles, playbill } from '../../speech/views';
import { Library } from '../../story/library';
import type { StoryFile } from '../../story/storylet';
import { hereView } from '../../world/views/here';
import { lookView } from '../../world/views/look';
import { mapView } from '../../world/views/map';
import { packView } from '../../world/views/pack';
import { Game } from '../game';
import { joinPacks, type PlayablePack } from './join-packs';

const example = packOf(exampleFiles(), 'lamplighter');

function contentOf(...packs: PlayablePack[]) {
	const joined = joinPacks(data, packs);
	return { data: joined.data, library: new Library(joined.files) };
}

function usePacks(game: Game, ...packs: PlayablePack[]) {
	const content = contentOf(...packs);
	return game.setLibrary(content.library, content.data);
}

function atTheLamp() {
	const game = Game.create(contentOf(example), { seed: 3 });
	standAt(game, 'last_lamp');
	return game;
}

const send = (game: Game, command: Command) => expect(ofType(game.command(command), 'rejected')).toEqual([]);

it('finds nothing wrong with the example', () => {
	expect(example.problems).toEqual([]);
});

it('leaves the shipped places where the seed puts them', () => {
	const { places } = Game.create({ data }, { seed: 3 }).ctx.world.valley;
	expect(atTheLamp().ctx.world.valley.places).toEqual({ ...places, last_lamp: expect.any(Number) });
});

it('has a character who is met at home, chatters and trades', () => {
	const game = atTheLamp();
	expect(['place', 'terrain', 'here.nesta'].map((fact) => game.lookUp(fact))).toEqual([
		'last_lamp',
		'meadow',
		true
	]);
	expect(ofType(until(game, 'speech', 120), 'speech')[0]).toMatchObject({
		speaker: 'Nesta',
		storylet: 'nesta.by_day'
	});
	give(game, { WOOD: 3 });
	coaxOffer(game, 'nesta');
	expect(game.ctx.world.trades).toMatchObject([{ who: 'nesta', give: { WOOD: 3 }, get: { HUMBUG: 2 } }]);
});

describe('removing a pack', () => {
	function onStage(game: Game) {
		give(game, { COSTUME_MOTH: 1, COSTUME_LAMP: 1 });
		game.act(({ speech }) => (speech.seen['nesta.meeting'] = { count: 1, at: 0 }));
		standAt(game, 'stage');
		send(game, { do: 'perform', storylet: 'moth.lighting_up', cast: { Lamp: 'nesta' } });
	}

	const moments: Record<string, (game: Game) => void> = {
		'in its place': () => {},
		'in the middle of its line': (game) => send(game, { do: 'talk', to: 'nesta' }),
		'at its choice': (game) => (send(game, { do: 'talk', to: 'nesta' }), until(game, 'choices', 120)),
		'in its play': onStage,
		'making its recipe': (game) => (
			give(game, { LAMP_PAPER: 1, WOOD: 2 }),
			send(game, { do: 'craft', recipeId: 'COSTUME_LAMP' })
		),
		'searching its place': (game) => send(game, { do: 'search' }),
		'with its offer open': (game) => (
			give(game, { WOOD: 3 }),
			expect(coaxOffer(game, 'nesta')).toBeDefined()
		),
		'on the way to it': (game) => (standAt(game, 'camp'), send(game, { do: 'travel', place: 'last_lamp' }))
	};

	describe.each([
		['from a running game', (game: Game) => (usePacks(game), game)],
		['between two visits', (game: Game) => Game.load(contentOf(), game.save())]
	])('%s', (_, remove) => {
		it.each(Object.keys(moments))('%s leaves a game that goes on', (moment) => {
			const before = atTheLamp();
			moments[moment]!(before);
			const game = remove(before);
			expect(bubbles(game.ctx)).toEqual([]);
			for (const view of [hereView, lookView, mapView, packView, playbill])
				expect(JSON.stringify(view(game.ctx))).not.toMatch(/nesta|last_lamp|HUMBUG|LAMP|MOTH/);
			game.advance(90);
			expect([game.fact('telling'), game.fact('busy'), game.ctx.clock.holds]).toEqual(['nothing', false, []]);
			play(game, { do: 'travel', place: 'camp' });
			expect(game.fact('place')).toBe('camp');
		});
	});

	it('and adding it again brings everything back as it was', () => {
		const game = atTheLamp();
		give(game, { HUMBUG: 9, COSTUME_MOTH: 1 });
		play(game, { do: 'equip_item', instanceId: 'COSTUME_MOTH', slot: 'CHEST' });
		play(game, { do: 'drop', itemId: 'HUMBUG', quantity: 2 });
		erect(game, 'STORAGE_CHEST');
		game.act((ctx) => {
			ctx.world.buildings.at(-1)!.bag!.stacks.LAMP_PAPER = 4;
			ctx.stagehand.change('trust.nesta', 30);
		});
		const { world } = game.save();
		usePacks(game);
		expect([game.fact('place'), game.fact('wearing.COSTUME_MOTH')]).toEqual(['wild', false]);
		const later = Game.load(contentOf(), game.save());
		usePacks(later, example);
		expect(later.save().world).toEqual(world);
	});

	it('keeps a conversation that it cut off for when the pack is back', () => {
		const game = atTheLamp();
		send(game, { do: 'talk', to: 'nesta' });
		usePacks(game);
		usePacks(game, example);
		expect(ofType(game.command({ do: 'talk', to: 'nesta' }), 'speech')).toMatchObject([
			{ storylet: 'nesta.meeting' }
		]);
	});
});

describe('two packs with one id', () => {
	const withCast = (name: string, cast: string) =>
		packOf({ 'cast.yaml': cast, [`${name}.ink`]: '=== hello ===\n# on: ate\nHello.' }, name);
	const first = withCast('mill', 'hester:\n  name: Hester');

	it.each([
		['an id', '\nhester:\n  name: Aunt Hester'],
		['a name', '\nmiller:\n  name: Hester']
	])('leave the later one out whole, and say where it takes %s', (_, cast) => {
		const joined = joinPacks(data, [first, withCast('farm', cast)]);
		expect(joined.data).toEqual(joinPacks(data, [first]).data);
		expect(joined.files.map(({ pack }) => pack)).toEqual(['mill']);
		expect(joined.clashes.get('farm')).toMatchObject([
			{ file: 'cast.yaml', line: 2, message: expect.stringContaining('“mill”') }
		]);
	});

	it('share an entry that is the same in both, which stays while either does', () => {
		const sequel = withCast('sequel', 'hester: { name: Hester }');
		expect(joinPacks(data, [first, sequel]).files).toHaveLength(2);
		expect(joinPacks(data, [{ ...first, enabled: false }, sequel]).data.cast.hester?.name).toBe('Hester');
	});
});

describe('a character who has the name of one of the game’s walk-ons', () => {
	const ink = '=== hello ===\n# on: game.started\n# priority: story\nBridie: Hello.';
	const pack = packOf({ 'cast.yaml': 'bridie:\n  name: Bridie', 'mill.ink': ink });
	const joined = joinPacks(data, [pack]);
	const speakerIn = (files: StoryFile[]) => {
		const game = Game.create({ data: joined.data, library: new Library(files) }, { seed: 1 });
		return ofType(
			game.act((ctx) => playStorylet(ctx, 'mill.hello')),
			'speech'
		)[0]?.actor;
	};

	it('is accepted, and speaks the pack’s lines', () => {
		expect([pack.problems, joined.clashes.size]).toEqual([[], 0]);
		expect(speakerIn(joined.files)).toBe('bridie');
	});

	it('leaves the game’s lines to the walk-on', () => {
		expect(speakerIn(pack.files)).toBe('walk_on_bridie');
	});
});

it('lets a pack name a character after anyone who has joined the cast since version 0.2.0', () => {
	const released = ['maud', 'woodcutter', 'prompter', 'guest', 'odo', 'wren', 'tam', 'pip', 'note'];
	const newcomers = Object.entries(data.cast).filter(([id]) => !released.includes(id));
	const cast = newcomers.map(([, { name }]) => `${name.split(' ').at(-1).toLowerCase()}:\n  name: ${name}`);
	expect(
		packOf({ 'cast.yaml': cast.join('\n'), 'mill.ink': '=== hello ===\n# on: ate\nHello there, mill.' })
			.problems
	).toEqual([]);
});
