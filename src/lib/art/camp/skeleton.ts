import { Random, seedRandom } from '../../kernel/random';
import type { TreeModel } from './model';
import { reachAt } from './site';

// The seed settles the whole tree as it will be when old. Its age says how much of that has grown, and its marks bend and cut it.

interface Habit {
	trunk: number;
	/** Of the lowest limbs, and the share of that which the highest lack. */
	length: number;
	narrowing: number;
	/** Degrees from the trunk at which a limb leaves it. */
	angle: number;
	/** The heading towards which limbs turn, and then twigs: 0 is up, and 180 down. */
	seeks: [number, number];
	crooked: number;
}

const HABITS: Record<TreeModel['kind']['habit'], Habit> = {
	spreading: { trunk: 195, length: 122, narrowing: 0.45, angle: 82, seeks: [66, 44], crooked: 17 },
	upright: { trunk: 245, length: 104, narrowing: 0.62, angle: 62, seeks: [32, 44], crooked: 7 },
	vase: { trunk: 180, length: 138, narrowing: 0.4, angle: 72, seeks: [30, 40], crooked: 10 },
	weeping: { trunk: 205, length: 132, narrowing: 0.16, angle: 4, seeks: [150, 180], crooked: 8 },
	conical: { trunk: 255, length: 104, narrowing: 0.86, angle: 92, seeks: [76, 84], crooked: 3 }
};

const STEP = 13;
/** The sapling's shoots, below this height, are shed as the tree grows this far past them. */
const [FIRST_LIMB, SHED_AFTER] = [56, 118];
/** Wood away from the trunk grows this much more slowly. */
const LAG = 1.22;

interface Gene {
	/** How far along its parent it springs. */
	at: number;
	side: number;
	turn: number;
	length: number;
	/** From -1 to 1, for each step. */
	kinks: number[];
	shoots: Gene[];
}

export interface Knot {
	x: number;
	y: number;
	width: number;
	heading: number;
	/** From 0 to 1, and its own for good. */
	luck: number;
}

export interface Limb {
	/** 0 for the trunk. */
	depth: number;
	knots: Knot[];
	/** It ends in a pruning cut. */
	cut?: true;
}

function gene(random: Random, at: number, side: number, length: number, depth: number): Gene {
	const kinks = Array.from({ length: Math.ceil(length / STEP) + 1 }, () => random.between(-1, 1));
	const shoots: Gene[] = [];
	let next = random.pick([-1, 1]);
	for (let along = 17; depth < 3 && along < length - 8; along += random.between(15, 23), next = -next)
		shoots.push(gene(random, along, next, (length - along) * random.between(0.3, 0.5) + 12, depth + 1));
	return { at, side, turn: random.between(-9, 9), length, kinks, shoots };
}

function genome({ seed }: TreeModel, { trunk, length, narrowing }: Habit): Gene {
	const random = new Random(seedRandom(seed));
	const whole = gene(random, 0, 0, trunk * random.between(0.94, 1.04), 3);
	let side = random.pick([-1, 1]);
	for (
		let at = 13;
		at < whole.length - 10;
		at += at < FIRST_LIMB ? random.between(8, 12) : random.between(13, 20)
	) {
		const full = at < FIRST_LIMB ? 38 : length * (1 - (narrowing * (at - FIRST_LIMB)) / (trunk - FIRST_LIMB));
		whole.shoots.push(gene(random, at, (side = -side), full * random.between(0.78, 1.1), 1));
	}
	return whole;
}

/** What has been done to the tree's shape. Heights are along the trunk. */
interface Training {
	lean: number;
	spread: number;
	/** Where the trunk turns aside, and which way. */
	kink?: [height: number, side: number];
	pruned: Set<Gene>;
	spared?: Gene;
}

function train({ marks, seed }: TreeModel, trunk: Gene): Training {
	const training: Training = { lean: 0, spread: 0, pruned: new Set() };
	const low = trunk.shoots[1];
	const leader = (at: number, side: number, share: number): Gene => ({
		...gene(new Random(seedRandom(seed + side + 2)), at, side, Math.max(46, trunk.length - at) * share, 1),
		turn: -38
	});
	for (const { mark, week } of marks) {
		const top = Math.min(trunk.length, reachAt(week)) - 22;
		const side = mark.endsWith('left') ? -1 : 1;
		if (mark === 'lean') training.lean += 8;
		else if (mark === 'spread') training.spread += 15;
		else if (mark === 'reach') training.spread -= 11;
		else if (mark === 'low_limb') training.spared = low;
		else if (mark === 'prune_low' && low) training.pruned.add(low);
		else if (mark.startsWith('lead_')) training.kink = [top, side];
		else if (mark === 'fork') {
			training.kink = [top, -1];
			trunk.shoots.push(leader(top, 1, 0.8));
		} else if (mark === 'topped') {
			trunk.length = top - 8;
			trunk.shoots.push(leader(top - 10, 1, 1), leader(top - 12, -1, 1));
		} else if (mark.startsWith('prune_')) {
			const limb = trunk.shoots.find(
				(one) => one.side === side && one.at > FIRST_LIMB + 14 && !training.pruned.has(one)
			);
			if (limb) training.pruned.add(limb);
		}
	}
	return training;
}

/** The trunk first, and then all that has grown from it. */
export function skeleton(tree: TreeModel): Limb[] {
	const habit = HABITS[tree.kind.habit];
	const trunk = genome(tree, habit);
	const { lean, spread, kink, pruned, spared } = train(tree, trunk);
	const reach = reachAt(tree.week);
	const girth = 0.052 + Math.min(0.012, tree.week / 30_000);
	// After its first year it goes on spreading, ever more slowly.
	const stretch = 1.32 - 0.32 * Math.min(1, 52 / (tree.week || 1)) ** 0.6;
	const limbs: Limb[] = [];

	/** `left` is how much of the tree's growth remains when it gets to this limb. */
	function grow(own: Gene, from: Knot, left: number, depth: number, outwards: number): void {
		const cut = pruned.has(own);
		const length = cut
			? from.width / 2 + 6
			: Math.min(own.length * (own === spared ? 1.7 : depth ? stretch : 1), left / (depth ? LAG : 1));
		if (length < 3) return;
		const thickest = depth ? Math.min(from.width * 0.62, 1.2 + left * girth * 0.55) : 2 + left * girth;
		const widthAt = (along: number): number =>
			cut ? thickest : 0.8 + thickest * (1 - along / length) ** 0.9;
		const angle = depth === 1 ? habit.angle + spread : 42;
		let heading = depth ? from.heading * (depth === 1 ? 0.5 : 1) + own.side * (angle + own.turn) : lean * 1.3;
		const sought = depth
			? outwards * (habit.seeks[depth > 1 ? 1 : 0] + (depth === 1 ? spread + own.turn : 0))
			: lean * 0.2;
		const knots: Knot[] = [{ ...from, heading, width: widthAt(0) }];
		for (let along = 0, step = 0; along < length; along += STEP, step++) {
			const luck = own.kinks[step % own.kinks.length]!;
			const turned = !depth && kink && along <= kink[0] && kink[0] < along + STEP ? kink[1] * 22 : 0;
			const pull = habit.seeks[1] === 180 && depth > 1 ? 0.62 : 0.17;
			// However it is bent, the trunk makes its way back over its own foot.
			const balance = depth ? 0 : -knots.at(-1)!.x * 0.8;
			heading += (sought + balance - heading) * pull + luck * habit.crooked * (depth ? 1 : 0.55) + turned;
			const [{ x, y }, run, radians] = [knots.at(-1)!, Math.min(STEP, length - along), heading / 57.3];
			const to = { x: x + Math.sin(radians) * run, y: y - Math.cos(radians) * run };
			knots.push({ ...to, heading, width: widthAt(along + run), luck: (luck + 1) / 2 });
		}
		limbs.push({ depth, knots, ...(cut && { cut }) });
		for (const shoot of cut ? [] : own.shoots) {
			const shed = !depth && shoot.at < FIRST_LIMB && reach > shoot.at + SHED_AFTER;
			if (shoot.at > length - 2 || (shed && shoot !== spared && !pruned.has(shoot))) continue;
			const rest = left - shoot.at * (depth ? LAG : 1);
			grow(shoot, knotAlong(knots, shoot.at), rest, depth + 1, depth ? outwards : shoot.side);
		}
	}

	grow(trunk, { x: 0, y: 2, width: 0, heading: 0, luck: 0 }, reach, 0, 0);
	return limbs;
}

/** The point so far along a limb, or its tip. */
export function knotAlong(knots: Knot[], distance: number): Knot {
	const index = Math.min(knots.length - 2, Math.floor(distance / STEP));
	const [from, to] = [knots[index]!, knots[index + 1]!];
	const share = Math.min(1, (distance - index * STEP) / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
	const between = (part: 'x' | 'y' | 'width'): number => from[part] + (to[part] - from[part]) * share;
	return { ...to, x: between('x'), y: between('y'), width: between('width') };
}

/** The wood that is nearest a point, for hanging something from. */
export function nearestKnot(limbs: Limb[], x: number, y: number): Knot {
	let [nearest, least] = [limbs[0]!.knots[0]!, Infinity];
	for (const knot of limbs.flatMap(({ knots, cut }) => (cut ? [] : knots))) {
		const distance = Math.hypot(knot.x - x, knot.y - y);
		if (distance < least) [nearest, least] = [knot, distance];
	}
	return nearest;
}

/** A twig from the nearest wood to a point, so that something can hang there. */
export function twigTo(limbs: Limb[], x: number, y: number): Limb {
	const from = nearestKnot(limbs, x, y);
	const [top, heading] = [Math.min(y, from.y - 2), Math.sign(x - from.x) * 70];
	const knot = (share: number, width: number): Knot => ({
		...{
			x: from.x + (x - from.x) * share,
			y: from.y + (top - from.y) * share - Math.sin(share * Math.PI) * 3
		},
		...{ width, heading, luck: (from.luck + share / 3) % 1 }
	});
	return { depth: 2, knots: [knot(0, 2), knot(0.5, 1.5), knot(1, 0.9)] };
}
