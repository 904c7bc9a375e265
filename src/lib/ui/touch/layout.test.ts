import fc from 'fast-check';
import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { become, give, standAt, summon } from '../../../../tests/support/world';
import { setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import { readOffer } from '../../runtime/actions/guidance';
import { holds, middleOf, overlaps, type Point } from '../parts/boxes';
import { pieces as beasts } from '../../art/puppets/beasts';
import { pieces as cast } from '../../art/puppets/cast';
import { pieces as creatures } from '../../art/puppets/creatures';
import { pieces as visitors } from '../../art/visitors';
import type { Pieces } from '../../art/paper/piece';
import { block, fixtures, viewHeight, viewWidth } from '../../art/valley/blocking';
import { frameOf, marksOf } from '../../art/valley/frame';
import { readScene } from '../../runtime/views/scene';
import { placeButtons } from './figure-buttons';
import { captionFoot, inThePicture, layOut, type Target } from './layout';

const ART: Record<string, Pieces> = { beasts, cast, creatures, visitors };
/** The width, the height of the sky, and the depth of the foreground. */
const SCREENS = [
	[320, 270, 145],
	[390, 480, 203],
	[568, 150, 84],
	[667, 161, 84],
	[844, 215, 84],
	[768, 600, 226],
	[1440, 620, 152]
] as const;

function laidOut(game: Game, [width, horizon, foreground]: readonly [number, number, number]) {
	const model = readScene(game);
	const figures = block(model, (file, id) => ART[file]?.[id]);
	const frame = frameOf(width, horizon, foreground, viewWidth(model, figures), viewHeight(model));
	const [front, scenery] = [
		marksOf(figures, frame),
		marksOf(fixtures(model, horizon > width, horizon / frame.unit), frame)
	];
	const offer = readOffer(game);
	const shown = inThePicture(offer.actions, offer.marked?.id);
	const names = shown.flatMap(({ on }) => on ?? []);
	const targets = layOut(shown, offer.marked?.id, placeButtons(names, front, scenery, frame), frame);
	return { offer, frame, front, marks: { ...front, ...scenery }, targets };
}

/** The action that a touch reaches: that of the highest drawing there, or else that of the button. */
function touched(targets: Target[], point: Point) {
	const [top] = targets
		.filter(({ drawing }) => drawing && holds(drawing.drawn, point))
		.sort((a, b) => b.drawing!.rank - a.drawing!.rank);
	return (top ?? targets.find(({ box }) => holds(box, point)))?.action;
}

function gather(game: Game, company: string[]) {
	game.act(({ world }) => company.forEach((who) => (world.neighbours[who]!.node = world.node)));
}

/** Leaves a tree of this age at the camp, and a visitor waiting. */
function settle(game: Game, days: number) {
	give(game, { BERRY: 1 });
	game.command({ do: 'plant', kind: 'oak', name: 'A rather long name' });
	game.command({ do: 'leave_out', itemId: 'BERRY' });
	game.returnAfter(days * 86_400);
}

const crowds = fc.record({
	place: fc.oneof(fc.constant('camp'), fc.constantFrom(...Object.keys(data.places))),
	phase: fc.constantFrom('day' as const, 'night' as const),
	form: fc.constantFrom(undefined, 'beaver' as const, 'moose' as const, 'goose' as const),
	company: fc.subarray(Object.keys(data.neighbours)),
	beasts: fc.array(fc.constantFrom(...Object.keys(data.creatures)), { maxLength: 2 }),
	carried: fc.subarray(['PIP', 'BERRY', 'MONSTER_MEAT', 'WOOD']),
	dropped: fc.boolean(),
	treeDays: fc.constantFrom(undefined, 1, 100, 400),
	anyScreen: fc.tuple(
		fc.integer({ min: 560, max: 1400 }),
		fc.integer({ min: 150, max: 700 }),
		fc.constant(84)
	)
});

test('in any crowd on any screen, a thing is touched where it is drawn, and no buttons or captions overlap', () => {
	const property = fc.property(
		crowds,
		({ place, phase, form, company, beasts, carried, dropped, treeDays, anyScreen }) => {
			const game = silentGame();
			if (treeDays) settle(game, treeDays);
			game.act((ctx) => setTime(ctx, { day: 3, phase }));
			standAt(game, place);
			give(game, Object.fromEntries(carried.map((item) => [item, 1])));
			if (dropped) game.command({ do: 'drop', itemId: 'AXE' });
			if (form) become(game, form);
			gather(game, company);
			for (const kind of beasts) summon(game, kind);
			for (const screen of [...SCREENS, anyScreen]) {
				const { targets, front, marks, offer, frame } = laidOut(game, screen);
				expect(targets.length).toBeLessThanOrEqual(9);
				if (offer.marked) expect(targets.map(({ action }) => action)).toContain(offer.marked);
				for (const target of targets) {
					const { action, box, spot, caption } = target;
					expect(Math.min(box.width, box.height), action.id).toBeGreaterThanOrEqual(44);
					expect(Math.min(box.x, box.y, screen[0] - box.x - box.width), action.id).toBeGreaterThanOrEqual(0);
					expect(targets.filter((other) => overlaps(other.box, box))).toHaveLength(1);
					expect(touched(targets, middleOf(box)), action.id).toBe(action);
					const mark = marks[action.on ?? ''];
					if (!spot) expect(overlaps(box, mark!), action.id).toBe(true);
					// Scenery may be hidden behind a figure, who then has the touch.
					const hidden =
						mark && !front[action.on!] && Object.values(front).some((one) => holds(one, middleOf(mark)));
					if (mark && !hidden) expect(touched(targets, middleOf(mark))?.id, `${screen}`).toBe(action.id);
					if (!caption) continue;
					const foot = (one: Target) => captionFoot(one, frame);
					const boxOf = (one: Target) => ({
						x: one.caption!.middle - one.caption!.width / 2,
						y: foot(one) - 23,
						width: one.caption!.width,
						height: 23
					});
					const own = boxOf(target);
					expect(targets.filter((other) => other.caption && overlaps(boxOf(other), own))).toHaveLength(1);
					expect(Math.min(own.x, screen[0] - own.x - own.width), action.id).toBeGreaterThanOrEqual(0);
				}
			}
		}
	);
	fc.assert(property, { seed: 1, numRuns: 160 });
});

test('on a small phone on its side, the tree has a button on its trunk', () => {
	for (const screen of SCREENS.filter(([, horizon]) => horizon < 200))
		expect(
			laidOut(silentGame(), screen).targets.find(({ action }) => action.id === 'chop')
		).not.toHaveProperty('spot');
});

test.each(SCREENS.filter(([width]) => width !== 568))(
	'at %i px the clearing is touched where it is drawn, even with a guest',
	(...screen) => {
		const game = silentGame();
		gather(game, ['odo']);
		const upstage = laidOut(game, screen).targets.flatMap(({ action, spot }) => (spot ? [] : [action.on]));
		expect(upstage.sort()).toEqual(['fire', 'glimpse', 'maud', 'odo', 'tree', 'woodcutter']);
	}
);

test('things keep their places as others come and go', () => {
	const game = silentGame();
	give(game, { BERRY: 1, WOOD: 1 });
	const shown = () => new Map(laidOut(game, SCREENS[1]).targets.map((target) => [target.action.id, target]));
	const before = shown();
	give(game, { MONSTER_MEAT: 2 });
	game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
	const after = shown();
	const staying = [...before.values()].filter(({ action }) => after.has(action.id));
	expect(staying.length).toBeGreaterThanOrEqual(5);
	expect(staying.length).toBeLessThan(after.size);
	for (const { action, box, spot } of staying) {
		// A figure's button spreads into the room that a neighbouring one leaves.
		if (spot) expect(after.get(action.id)?.box).toEqual(box);
		else expect(touched([...after.values()], middleOf(box))?.id).toBe(action.id);
	}
});
