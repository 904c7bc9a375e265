import { describe, expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { natureOn } from '../seasons/nature';
import { cutBanks } from '../scenery/banks';
import { cutLand } from '../scenery/land';
import type { Piece } from '../paper/piece';
import { readScene } from '../../runtime/views/scene';
import { halfView, passage, sightOf } from './sightlines';

const NATURES = (['spring', 'summer', 'autumn', 'winter'] as const).map((season) =>
	natureOn({ season, day: 45, thawed: true })
);

/** Each outline on its own, since neighbours are joined into one path. */
function outlinesOf({ behind = [], cuts = [], front = [] }: Piece): string[] {
	const own = cuts.flatMap(({ paper, path }) => path.split(/(?=M)/).map((outline) => `${paper} ${outline}`));
	return [...own, ...[...behind, ...front].flatMap(outlinesOf)];
}

/** The x of each point that an outline names, and of an oval's far end. */
function across(outline: string): number[] {
	const [start = 0, , radius = 0] = outline.match(/-?[\d.]+/g)!.map(Number);
	if (/\da/.test(outline)) return [start, start + 2 * radius];
	return [...outline.matchAll(/(-?[\d.]+) -?[\d.]+/g)].map(([, x]) => Number(x));
}

function expectOnlyUnseenLeftOut(whole: Piece, cut: Piece, { left, right }) {
	const [all, kept] = [new Set(outlinesOf(whole)), new Set(outlinesOf(cut))];
	expect([...kept].filter((outline) => !all.has(outline))).toEqual([]);
	const isSeen = (outline) => across(outline).some((x) => x > -left && x < right);
	expect([...all].filter((outline) => !kept.has(outline) && isSeen(outline))).toEqual([]);
	return all.size - kept.size;
}

describe('scenery that is out of sight', () => {
	const sight = { left: 180, right: 240 };

	test.each(Object.keys(data.terrains))('is left out of a %s, and nothing else changes', (terrain) => {
		let spared = 0;
		for (const [seed, nature] of NATURES.entries()) {
			const whole = cutLand(terrain, seed, nature);
			const cut = cutLand(terrain, seed, nature, { middle: sight, near: sight, ground: sight });
			for (const layer in whole) spared += expectOnlyUnseenLeftOut(whole[layer], cut[layer], sight);
		}
		expect(spared).toBeGreaterThan(0);
	});

	test('is left off the banks, and nothing else changes', () => {
		const banks = (nature, seen): Piece => ({
			front: cutBanks(nature, seen).map(({ plants, cover }) => ({
				cuts: [{ paper: 'ink', path: plants }],
				front: [cover]
			}))
		});
		for (const nature of NATURES) {
			const whole = banks(nature, { left: Infinity, right: Infinity });
			expect(expectOnlyUnseenLeftOut(whole, banks(nature, sight), sight)).toBeGreaterThan(0);
		}
	});
});

describe('what comes into view', () => {
	test('is never less than the picture is wide', () => {
		for (const [width, unit] of [
			[320, 1],
			[390, 1.07],
			[1280, 1.4]
		]) {
			expect(sightOf(halfView({ width, unit }), 0).left * unit).toBeGreaterThanOrEqual(width / 2);
		}
	});

	test('on a journey lasts the step, and a second try at it', () => {
		const game = silentGame();
		expect(passage(readScene(game))).toBe(0);
		game.command({ do: 'travel', place: 'stage' });
		const { job } = game.ctx.world;
		// The ground goes by at 960 units in 30 seconds, and then stops.
		expect(passage(readScene(game))).toBeGreaterThan(32 * job.seconds);
		job.stumbled = true;
		expect(passage(readScene(game))).toBeGreaterThan(64 * job.seconds);
		expect(passage({ doing: 'flee', stepSeconds: 3 })).toBeGreaterThan(80 * 3);
		expect(passage({ doing: 'travel', stepSeconds: 100 })).toBe(960);
	});
});
