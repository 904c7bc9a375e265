import { Random, seedRandom } from '../../kernel/random';
import { leaf, line, oval, repeat, taper, angular } from '../paper/paths';
import { glow, ink, pale, thread, type Bough, type Cut } from '../paper/piece';
import { bough } from '../scenery/plants';
import type { Nature } from './nature';

/** With more of its leaves than this, a bough is a solid mass. */
const THICK = 0.72;
/** A smaller bough is too far off for pins to be seen. */
const NEAR = 13;

/** Each bough has its own random generator, so that from one day to the next it only gains or loses a leaf. */
const randomFor = ([x, y]: Bough, use: number): Random =>
	new Random(seedRandom(Math.abs(Math.round(x * 31 + y * 17)) * 8 + use));

function twigs(limb: Bough): string {
	const [x, y, radius, stemX, stemY] = limb;
	const random = randomFor(limb, 0);
	const count = radius < NEAR ? 4 : 5;
	const width = 0.7 + radius / 17;
	return repeat(count, (index) => {
		const angle = (index / (count - 1) - 0.5) * 2.5 + random.between(-0.16, 0.16);
		const [tipX, tipY] = [x + Math.sin(angle) * radius * 1.1, y - Math.cos(angle) * radius * 0.9];
		const [midX, midY] = [stemX + (tipX - stemX) * 0.55, stemY + (tipY - stemY) * 0.42];
		const shoot = (side: number): string =>
			leaf(midX, midY, radius * random.between(0.35, 0.55), angle * 45 + (side - 0.5) * 62, 0.07);
		return (
			taper(`${stemX},${stemY},${width} ${midX},${midY},${width * 0.7} ${tipX},${tipY},0`) + repeat(2, shoot)
		);
	});
}

type Mark = (x: number, y: number, angle: number) => string;

function scatter(limb: Bough, use: number, count: number, mark: Mark): string {
	const [x, y, radius] = limb;
	const random = randomFor(limb, use);
	return repeat(Math.round(count), () => {
		const [angle, out] = [random.between(0, 2 * Math.PI), Math.sqrt(random.next()) * radius];
		const [across, up] = [Math.sin(angle) * out, Math.cos(angle) * out * 0.66];
		return mark(x + across, y - up - radius * 0.08, angle * 57.3 + random.between(-50, 50));
	});
}

export function rosette(x: number, y: number, size: number, turn = 0): string {
	return repeat(5, (petal) => {
		const angle = (turn + petal * 72) / 57.3;
		return oval(x + Math.sin(angle) * size * 0.58, y - Math.cos(angle) * size * 0.58, size * 0.44);
	});
}

/** Too few and too large, each on its pin, and one to a bough still has its ticket. */
function pinnedBlossom(limbs: readonly Bough[], amount: number): Cut[] {
	const near = limbs.filter(([, , radius]) => radius >= NEAR);
	const each = (mark: Mark, count = 1 + amount * 2): string =>
		near.map((limb) => scatter(limb, 3, count, mark)).join('');
	return [
		thread(
			each((x, y) => line(`${x},${y} ${x + 3},${y + 9} ${x + 2},${y + 16}`), 1),
			0.6
		),
		pale(
			each(
				(x, y) =>
					angular(
						`${x + 2},${y + 14} ${x + 6},${y + 18} ${x + 5},${y + 27} ${x - 2},${y + 26} ${x - 1},${y + 17}`
					),
				1
			)
		),
		{ paper: 'bloom', path: each((x, y, angle) => rosette(x, y, 8, angle)) },
		thread(
			each((x, y) => `M${(x - 8).toFixed(1)} ${(y + 6).toFixed(1)}l17-13`),
			0.9
		),
		{ paper: 'ember', path: each((x, y) => oval(x + 9, y - 7, 2)) }
	];
}

/** The boughs of a tree or a bush on this day: the wood, on which snow can lie, and what it wears. */
export function crown(limbs: readonly Bough[], nature: Nature): { wood: Cut; worn: Cut[] } {
	const { leaves, turned, blossom, sham } = nature;
	const each = (cut: (limb: Bough, room: number) => string): string =>
		limbs.map((limb) => cut(limb, 4 + limb[2] ** 1.5 * 0.5)).join('');
	const foliage = (use: number, share: number): string =>
		each((limb, room) =>
			scatter(limb, use, room * share, (x, y, angle) => leaf(x, y, 4 + limb[2] / 5, angle, 0.44))
		);
	const thick = leaves > THICK;
	const mass = (limb: Bough): string => bough(limb[0], limb[1], limb[2] * leaves, randomFor(limb, 4));
	const flowers = (mark: (size: number) => Mark): string =>
		each((limb, room) => scatter(limb, 3, room * blossom * 0.6, mark(1.8 + limb[2] / 11)));
	const worn: Cut[] = [
		{ paper: 'leaf', path: thick ? each(mass) : foliage(1, leaves * 1.3) },
		{ paper: 'turned', path: foliage(2, leaves * turned) },
		// Where nothing has turned, a few leaves catch the light.
		{ paper: 'light', path: thick && turned < 0.2 ? foliage(5, 0.07) : '' },
		...(sham
			? pinnedBlossom(limbs, blossom)
			: [
					{ paper: 'bloom', path: flowers((size) => (x, y, angle) => rosette(x, y, size, angle)) } as const,
					glow(flowers((size) => (x, y) => oval(x, y, size * 0.2)))
				])
	];
	return { wood: ink(leaves < 1 ? each(twigs) : ''), worn: worn.filter(({ path }) => path) };
}
