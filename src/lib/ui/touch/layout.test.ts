import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { become, give, standAt, summon } from '../../../../tests/support/world';
import { setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import { readOffer } from '../../runtime/actions/guidance';
import { overlaps } from '../bubbles/placement';
import { pieces as beasts } from '../../art/puppets/beasts';
import { pieces as cast } from '../../art/puppets/cast';
import { pieces as creatures } from '../../art/puppets/creatures';
import type { Pieces } from '../../art/paper/piece';
import { block, fixtures, viewWidth } from '../../art/valley/blocking';
import { frameOf, marksOf } from '../../art/valley/frame';
import { readScene } from '../../runtime/views/scene';
import { layOut } from './layout';

const ART: Record<string, Pieces> = { beasts, cast, creatures };
/** The width, the height of the sky, and the depth of the foreground. */
const SCREENS = [
	[320, 270, 145],
	[390, 480, 203],
	[844, 215, 84],
	[1440, 620, 152]
] as const;

function laidOut(game: Game, [width, horizon, foreground]: (typeof SCREENS)[number]) {
	const model = readScene(game);
	const figures = block(model, (file, id) => ART[file]?.[id]);
	const frame = frameOf(width, horizon, foreground, viewWidth(model, figures));
	const layers = [marksOf(figures, frame), marksOf(fixtures(model), frame)];
	const offer = readOffer(game);
	return {
		offer,
		marks: new Map(layers.flatMap((layer) => [...layer])),
		targets: layOut(offer.actions, offer.marked, layers, frame)
	};
}

function gather(game: Game, company: string[]) {
	game.act(({ world }) => company.forEach((who) => (world.neighbours[who]!.node = world.node)));
}

const crowds = fc.record({
	place: fc.constantFrom(...Object.keys(data.places)),
	phase: fc.constantFrom('day' as const, 'night' as const),
	form: fc.constantFrom(undefined, 'beaver' as const, 'moose' as const, 'goose' as const),
	company: fc.subarray(Object.keys(data.neighbours)),
	beasts: fc.array(fc.constantFrom(...Object.keys(data.creatures)), { maxLength: 2 }),
	carried: fc.subarray(['PIP', 'BERRY', 'MONSTER_MEAT', 'WOOD']),
	dropped: fc.boolean()
});

test('in any crowd on any screen, each button fits a finger, is on what it names, and overlaps no other', () => {
	const holds = fc.property(crowds, ({ place, phase, form, company, beasts, carried, dropped }) => {
		const game = silentGame();
		game.act((ctx) => setTime(ctx, { day: 3, phase }));
		standAt(game, place);
		give(game, Object.fromEntries(carried.map((item) => [item, 1])));
		if (dropped) game.command({ do: 'drop', itemId: 'AXE' });
		if (form) become(game, form);
		gather(game, company);
		for (const kind of beasts) summon(game, kind);
		for (const screen of SCREENS) {
			const { targets, marks, offer } = laidOut(game, screen);
			if (offer.marked) expect(targets.map(({ action }) => action)).toContain(offer.marked);
			for (const { action, box, spot } of targets) {
				expect(Math.min(box.width, box.height), action.id).toBeGreaterThanOrEqual(44);
				expect(Math.min(box.x, box.y, screen[0] - box.x - box.width), action.id).toBeGreaterThanOrEqual(0);
				expect(targets.filter((other) => overlaps(other.box, box))).toHaveLength(1);
				if (!spot) expect(overlaps(box, marks.get(action.on!)!), action.id).toBe(true);
			}
		}
	});
	fc.assert(holds, { seed: 1, numRuns: 80 });
});

test.each(SCREENS)('at %i px the clearing is touched where it is drawn, even with a guest', (...screen) => {
	const game = silentGame();
	gather(game, ['odo']);
	const upstage = laidOut(game, screen).targets.flatMap(({ action, spot }) => (spot ? [] : [action.on]));
	expect(upstage.sort()).toEqual(['fire', 'glimpse', 'maud', 'odo', 'tent', 'tree', 'woodcutter']);
});

test('things keep their places as others come and go', () => {
	const game = silentGame();
	give(game, { BERRY: 1, WOOD: 1 });
	const places = () =>
		Object.fromEntries(laidOut(game, SCREENS[1]).targets.map(({ action, box }) => [action.id, box]));
	const before = places();
	give(game, { MONSTER_MEAT: 2 });
	game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
	expect(Object.keys(places()).length).toBeGreaterThan(Object.keys(before).length);
	expect(places()).toMatchObject(before);
});
