import { expect, test } from 'vitest';
import { data, ofType, silentGame } from '../../../../tests/support/game';
import { ask, erect, give, play, standAt, summon, withEditedData } from '../../../../tests/support/world';
import type { Game } from '../../game/game';
import { setTime } from '../../game/arrange';
import { adjacent } from '../map/hex';
import { nodeOf } from '../map/nodes';
import type { InspectView } from '../views/inspect';
import { secretText, soundText, type LookView } from '../views/look';
import { carrySound } from './sounds';

function perceiving(perception: number): Game {
	const game = silentGame();
	game.ctx.character.attributes.perception = perception;
	return game;
}

const inspect = (game: Game, targetType: string, targetId: unknown): InspectView =>
	ask(game, { do: 'inspect', targetType, targetId });

test.each([
	[4, 'SHALLOW', 1],
	[5, 'DETAILED', 2],
	[14, 'DETAILED', 2],
	[15, 'EXPERT', 3]
])('at perception %i inspection is %s, with %i lines', (perception, depth, lines) => {
	const game = perceiving(perception);
	for (const seen of [
		inspect(game, 'ITEM', 'AXE'),
		inspect(game, 'NODE', '63'),
		inspect(game, 'AGENT', summon(game, 'gloamer'))
	]) {
		expect([seen.depth, seen.lines.length, seen.more]).toEqual([depth, lines, lines < 3]);
	}
});

test("only an expert eye reads a creature's exact health", () => {
	const healths = [14, 15].map((perception) => {
		const game = perceiving(perception);
		return inspect(game, 'AGENT', summon(game, 'boar')).details.health;
	});
	expect(healths).toEqual([undefined, data.creatures.boar?.health]);
});

test('a building and a neighbour can be inspected', () => {
	const game = silentGame();
	standAt(game, 'stage');
	expect(inspect(game, 'BUILDING', erect(game, 'WELL'))).toMatchObject({
		name: 'well',
		details: { steps: '14/14' }
	});
	expect(inspect(game, 'AGENT', 'tam')).toMatchObject({ name: 'Tam', details: { trust: 0 } });
});

test('a ring of perception deepens inspection', () => {
	const game = silentGame();
	give(game, { GARNET_RING: 1 });
	play(game, { do: 'equip_item', instanceId: 'GARNET_RING', slot: 'RING_LEFT' });
	expect(inspect(game, 'ITEM', 'AXE').depth).toBe('DETAILED');
});

test('a description with a condition shows only while it holds', () => {
	const game = silentGame();
	standAt(game, 'stones');
	const lines = (): number => ask<LookView>(game, { do: 'look_around' }).current.description.lines.length;
	const byDay = lines();
	game.act((ctx) => setTime(ctx, { day: 11, phase: 'night' }));
	expect(lines()).toBe(byDay + 1);
});

test('look_around gives counts and company for here, but not for what is merely in sight', () => {
	const game = silentGame();
	standAt(game, 'stage');
	const { current, visible } = ask<LookView>(game, { do: 'look_around' });
	expect(current.agents).toMatchObject([{ id: 'tam', hpBand: 'unhurt' }]);
	expect(current.resources).toContainEqual(expect.objectContaining({ itemId: 'FIBER', left: 6 }));
	const camp = visible.find(({ place }) => place === 'camp');
	expect(camp?.resources).toContain('WOOD');
	expect(camp?.buildings).toEqual([{ type: 'CAMPFIRE', name: 'campfire', status: 'ACTIVE' }]);
});

test('look_around gives the id, name, race, level and health of everyone here', () => {
	const game = silentGame();
	standAt(game, 'wagon');
	const wolf = summon(game, 'wolf');
	expect(ask<LookView>(game, { do: 'look_around' }).current.agents).toEqual([
		{ id: 'odo', name: 'Odo', race: 'human', level: 6, hpBand: 'unhurt' },
		{ id: wolf, name: data.creatures.wolf!.name, race: 'wolf', level: 3, hpBand: 'unhurt' }
	]);
});

test('a search finds a secret once, and adds it to the description', () => {
	const game = perceiving(60);
	expect(ofType(play(game, { do: 'search' }), 'discovered')).toMatchObject([{ secret: 'tally' }]);
	expect(ask<LookView>(game, { do: 'look_around' }).current.description.lines).toContain(
		secretText(game.ctx.data, 'tally')
	);
	expect(ofType(play(game, { do: 'search' }), 'searched')).toMatchObject([{ found: false }]);
});

test('a sharp eye finds a secret on arriving, and what it hid lies there', () => {
	const game = perceiving(100);
	standAt(game, 'stage');
	expect([game.fact('found.stub'), game.fact('at_hand.TICKET')]).toEqual([true, 1]);
});

test('a hidden passage, once found, leads both ways', () => {
	const game = perceiving(100);
	standAt(game, 'dam');
	for (const place of ['stage', 'dam']) {
		play(game, { do: 'move', nodeId: nodeOf(game.ctx, place) });
		expect(game.fact('place')).toBe(place);
	}
});

test('the ice house passes for wild land until a sharp eye finds its door', () => {
	const views = [0, 100].map((perception) => {
		const game = perceiving(perception);
		const icehouse = nodeOf(game.ctx, 'icehouse');
		standAt(game, adjacent(icehouse)[0] ?? 0);
		const { visible, neighbours } = ask<LookView>(game, { do: 'look_around' });
		return [visible.find(({ nodeId }) => nodeId === icehouse)?.place, neighbours.includes(icehouse)];
	});
	expect(views).toEqual([
		['wild', false],
		['icehouse', true]
	]);
});

test('the story opens a hidden way when its condition holds', () => {
	const game = withEditedData(silentGame(), ({ places }) => {
		Object.assign(places.icehouse?.entrance ?? {}, {
			opensWhen: [{ fact: 'phase', op: '=', value: 'dusk' }]
		});
	});
	expect(game.fact('known.icehouse')).toBe(false);
	game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
	expect(game.fact('known.icehouse')).toBe(true);
});

test('a sound is heard with its direction', () => {
	const game = perceiving(100);
	const heard = ofType(
		game.act((ctx) => carrySound(ctx, 'howl', ctx.world.node - 1)),
		'sound.heard'
	);
	expect(heard.map((event) => soundText(game.ctx, event))).toEqual(['A howl goes up, off to the west.']);
});

test('a river muffles more than a meadow', () => {
	const [meadow = 0, river = 0] = ['meadow', 'river'].map((terrain) => {
		const { ctx } = perceiving(0);
		ctx.world.valley.terrain[64] = terrain;
		return Array.from({ length: 60 }, () => carrySound(ctx, 'howl', 64)).filter(Boolean).length;
	});
	expect(river).toBeLessThan(meadow);
});
