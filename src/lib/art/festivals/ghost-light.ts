import { msg } from '../../kernel/wording';
import type { Cutout } from '../house/model';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { blue, glow, ink, pale, thread, type Cut, type Pair, type Piece } from '../paper/piece';
import { proscenium, WALL } from '../scenery/theatre';
import type { FestivalSet } from './set';

const LAMP_Y = -124;
/** The small lamps, one for each who has gone. */
const REMEMBERED: Pair[] = [
	[-104, -176],
	[-78, -212],
	[-52, -186],
	[-20, -220],
	[22, -206],
	[56, -222],
	[76, -180],
	[104, -198]
];

function cage(x: number, y: number, radius: number): Cut[] {
	return [
		glow(oval(x, y, radius * 0.74, radius * 0.86)),
		pale(leaf(x, y + radius * 0.6, radius * 1.2, 0, 0.5)),
		thread(
			oval(x, y, radius, radius * 1.15) +
				oval(x, y, radius * 0.48, radius * 1.15) +
				`M${x - radius} ${y}h${2 * radius}`,
			radius / 13
		),
		ink(
			box(x - radius * 0.4, y - radius * 1.3, radius * 0.8, radius * 0.3),
			box(x - radius * 0.45, y + radius, radius * 0.9, radius * 0.4)
		)
	];
}

/** Players of other years take a bow, hand in hand, as shadows on the back wall. */
function curtainCall(): Piece {
	const player = (index: number): string => {
		const [x, top] = [index * 38 - 133, -150 + ((index * 13) % 5) * 5];
		const hem = index % 2 ? 17 : 10;
		const hats = [
			angular(
				`${x - 7},${top - 4} ${x - 9},${top - 17} ${x - 3},${top - 11} ${x},${top - 19} ${x + 3},${top - 11} ${x + 9},${top - 17} ${x + 7},${top - 4}`
			),
			oval(x, top - 9, 4),
			box(x - 6, top - 20, 12, 15) + box(x - 11, top - 7, 22, 2.4)
		];
		return (
			oval(x, top, 7, 8) +
			hats[index % 3] +
			shape(
				`${x},${top + 7} ${x + 9},${top + 15} ${x + 7},${top + 38} ${x + hem},-66! ${x + 4},-72! ${x},-62! ${x - 4},-72! ${x - hem},-66! ${x - 7},${top + 38} ${x - 9},${top + 15}`
			) +
			taper(`${x - 19},-104,3 ${x - 8},${top + 16},5 ${x + 8},${top + 16},5 ${x + 19},-104,3`)
		);
	};
	return { joint: 'faint', cuts: [pale(repeat(8, player))] };
}

function moth(x: number, y: number, turn: number): string {
	return leaf(x, y, 7, turn - 50, 0.6) + leaf(x, y, 7, turn + 50, 0.6) + leaf(x, y, 4, turn + 180, 0.4);
}

/** The empty stage, with one lamp left burning. */
export function ghostLight(): FestivalSet {
	const ropes = line('-128,-262 -128,-196', '126,-262 126,-216');
	const lamp: Cut[] = [
		ink(
			box(-1.6, LAMP_Y + 18, 3.2, -LAMP_Y - 24),
			oval(0, -60, 3.4, 5),
			taper('0,-16,3 -9,-9,3 -16,0,3', '0,-16,3 9,-9,3 16,0,3')
		),
		...cage(0, LAMP_Y, 15),
		pale(moth(-27, -146, -30), moth(26, -152, 40), moth(31, -112, 100))
	];
	return {
		date: { season: 'autumn', day: 68 },
		hour: 2.3,
		terrain: 'forest',
		seed: 9,
		dim: 0.45,
		floor: proscenium,
		scenery: [
			{ key: 'wall', tone: 'unlit', piece: { cuts: [blue(WALL)] } },
			{ key: 'players', piece: curtainCall() },
			{ key: 'footlight', y: -60, halo: 170 },
			{ key: 'lamplight', y: LAMP_Y, halo: 70 },
			...REMEMBERED.map(([x, y], index): Cutout => ({ key: `light-${index}`, x, y, halo: 22 })),
			{
				key: 'lamps',
				piece: {
					cuts: [
						thread(ropes + REMEMBERED.map(([x, y]) => `M${x} -262V${y - 7}`).join(''), 0.7),
						...REMEMBERED.flatMap(([x, y]) => cage(x, y, 6)),
						pale(
							...REMEMBERED.map(([x, y], index) => fan(x + 15, y + (index % 2 ? -14 : 18), 2.6, 0, 270, 4))
						),
						...lamp
					]
				}
			}
		],
		perch: [28, 0],
		description: msg(
			'The stage at night, lit by one lamp in a wire cage. Small lamps hang above it, and on the back wall pale shadows stand hand in hand.'
		)
	};
}
