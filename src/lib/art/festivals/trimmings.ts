// What several of the festivals' sets are dressed with.
import { angular, box, oval, repeat } from '../paper/paths';
import { glow, ink, punched, thread, type Cut, type Pair, type Paper, type Piece } from '../paper/piece';
import { cloth } from '../puppets/outfits';

/** A cord slung between two points, which hangs `sag` below the middle of them. */
export interface Cord {
	path: string;
	/** The point that is this share of the way along it. */
	at: (share: number) => Pair;
	/** `count` points, evenly spread, and none at an end. */
	points: (count: number) => Pair[];
}

export function cord([x0, y0]: Pair, [x1, y1]: Pair, sag: number): Cord {
	const at = (share: number): Pair => [
		x0 + (x1 - x0) * share,
		y0 + (y1 - y0) * share + 4 * sag * share * (1 - share)
	];
	return {
		path: `M${x0} ${y0}Q${(x0 + x1) / 2} ${(y0 + y1) / 2 + 2 * sag} ${x1} ${y1}`,
		at,
		points: (count) => Array.from({ length: count }, (_, index) => at((index + 0.5) / count))
	};
}

const FLAG_PAPERS: Paper[] = ['ember', 'glow', 'blue', 'pale', 'green'];

export function bunting({ path, at }: Cord, count: number, drop = 17): Cut[] {
	const flag = (index: number): string => {
		const [[x0, y0], [x1, y1]] = [at((index + 0.08) / count), at((index + 0.92) / count)];
		return angular(`${x0},${y0} ${x1},${y1} ${(x0 + x1) / 2},${(y0 + y1) / 2 + drop}`);
	};
	return [
		...FLAG_PAPERS.map((paper, turn) => ({
			paper,
			path: repeat(count, (index) => (index % FLAG_PAPERS.length === turn ? flag(index) : ''))
		})),
		thread(path, 1)
	];
}

/** It stands on 0, 0. */
export function trunk(paper: Paper, width: number, height: number): Cut[] {
	const [left, top] = [-width / 2, -height];
	const straps = [left + width * 0.2, -left - width * 0.2];
	return [
		...cloth(paper, box(left, top, width, height)),
		thread(`M${left} ${top + height * 0.3}h${width}`, 0.9),
		ink(...straps.map((x) => box(x - 2, top, 4, height))),
		punched(straps.map((x) => `M${x} ${top + 3}V-2`).join(''), 1.5, 'glow'),
		glow(box(-3, top + height * 0.3 - 3, 6, 8)),
		ink(oval(0, top + height * 0.3 + 1.5, 1))
	];
}

/** It swings from the point where it is hung. */
export function hung(at: Pair, piece: Piece): Piece {
	return { joint: 'hanging', at, front: [piece] };
}
