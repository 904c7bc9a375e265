import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	ember,
	glow,
	hole,
	ink,
	pale,
	punched,
	slit,
	thread,
	type Cut,
	type Piece,
	type PieceMakers
} from '../paper/piece';
import { broadleaf, grass, pine } from '../scenery/plants';
import { horse } from './animals';
import { cut, earth, flakes, folk, group, placed } from './folk';

const waves = (y: number): Cut => ink(`M-80 4V${y}${'q12 2 20-10q0 10 12 10'.repeat(5)}V4Z`);

const cottage: Piece = cut(
	ink(angular('-42,0 -42,-48 -54,-48 -24,-88 24,-88 54,-48 42,-48 42,0'), box(12, -104, 11, 20)),
	glow(box(-31, -38, 20, 18), shape('8,0! 8,-30 18,-38 28,-30 28,0!')),
	thread('M-21-38v18M-31-29h20', 1.4),
	slit(`M-40-56${'q5 6 10 0'.repeat(8)}M-30-70${'q5 6 10 0'.repeat(6)}`),
	thread(line('18,-108 24,-114 34,-114 42,-121'), 1.6)
);
const wheel = (x: number, y: number, radius: number): Cut =>
	thread(oval(x, y, radius) + fan(x, y, radius, 0, 315, 8), radius / 9);

export const PLACES: PieceMakers = {
	cottage: () => group(earth, cottage),
	inn: () =>
		group(
			earth,
			placed(cottage, -14, 0, 1.1),
			cut(thread('M40-50h38M54-50v6M72-50v6', 2), ink(box(50, -44, 26, 20)), glow(fan(63, -34, 8, 0, 288, 5)))
		),
	village: () =>
		group(
			earth,
			placed(cottage, -54, 0, 0.48),
			placed(cottage, 56, 0, 0.52),
			cut(
				ink(angular('-14,0 -14,-66 -18,-66 0,-120 18,-66 14,-66 14,0')),
				glow(oval(0, -54, 6), box(-5, -20, 10, 20))
			)
		),
	barn: () =>
		group(
			earth,
			cut(
				ink(angular('-62,0 -62,-54 -44,-88 0,-108 44,-88 62,-54 62,0')),
				glow(box(-34, -54, 68, 54), oval(0, -80, 8))
			),
			...[-22, 0, 22].map((x) => folk(x, { size: x ? 0.34 : 0.44, arm: x ? 'down' : 'up', facesLeft: x > 0 }))
		),
	door: () =>
		group(
			earth,
			cut(
				ink(shape('-8,0! -8,-92 24,-118 56,-92 56,0!')),
				slit('M8-104V-4M24-114V-4M40-104V-4'),
				thread(oval(4, -58, 5), 2, 'glow')
			),
			folk(-40, { arm: 'up', size: 0.86 })
		),
	window: () =>
		cut(
			ink(box(-48, -116, 96, 108), box(-58, -10, 116, 8)),
			glow(box(-40, -108, 80, 92)),
			ember(shape('-40,-108! -8,-108! -26,-74 -40,-56!', '40,-108! 8,-108! 26,-74 40,-56!')),
			thread('M0-108v50M-40-58h80', 3),
			ink(box(-3, -36, 6, 20)),
			pale(leaf(0, -37, 15, 0, 0.5))
		),
	gate: (random) =>
		group(
			earth,
			cut(
				ink(box(-70, -76, 9, 76), box(22, -76, 9, 76), oval(-65.5, -80, 7), oval(26.5, -80, 7)),
				thread(repeat(4, (bar) => `M-62 ${-62 + bar * 16}h84`) + 'M-62-14L22-62', 4),
				ink(grass(50, 0, 20, random), pine(62, 0, 90, random))
			)
		),
	oak: (random) =>
		group(earth, cut(ink(broadleaf(0, 0, 122, random)), hole(oval(-3, -34, 1.8), oval(3, -34, 1.8)))),
	pear_tree: (random) =>
		group(
			cut(
				ink(broadleaf(10, 0, 118, random), box(-76, -30, 152, 30)),
				slit('M-76-15h152M-40-30v15M10-30v15M-16-15v15M44-15v15'),
				glow(repeat(7, (index) => leaf(index * 11 - 24, -62 - ((index * 13) % 30), 13, 0, 0.6)))
			)
		),
	forest: (random) =>
		group(
			earth,
			cut(
				ink(
					pine(-54, 0, 84, random),
					pine(-14, 0, 120, random),
					pine(30, 0, 96, random),
					angular('54,0 57,-16 69,-16 72,0')
				)
			)
		),
	field: (random) =>
		group(earth, cut(ink(...[-62, -34, -6, 26, 58].map((x) => grass(x, 0, 24, random))), flakes(14))),
	quarry: () =>
		cut(
			ink(
				angular(
					'-84,0 -78,-108 -54,-114 -48,-78 -36,-70 -32,-32 -14,-22 -8,0',
					'84,0 80,-96 62,-90 56,-52 42,-44 36,0'
				),
				box(-84, -3, 168, 5)
			),
			thread('M-16-88q12 14 0 28M0-96q18 22 0 44M18-104q24 30 0 60', 2),
			slit('M-72-92h14M-66-56h20M-58-22h24M62-34h14')
		),
	mountains: () =>
		cut(
			ink(angular('-84,0 -40,-84 -20,-54 14,-118 48,-52 58,-66 84,0')),
			pale(angular('14,-112 28,-84 19,-90 13,-78 7,-90 0,-85', '-40,-78 -30,-62 -39,-66 -48,-60')),
			punched(line('-20,-6 20,-22 -4,-40 20,-62'), 2)
		),
	flood: () =>
		group(
			{ ...placed(cottage, 0, -4, 0.9), turn: -8 },
			cut(waves(-28), slit(`M-70-12${'q10 6 20 0'.repeat(7)}`, 1.2))
		),
	ship: () =>
		cut(
			waves(-8),
			ink(
				shape('-58,-44! 62,-48! 42,-14! -44,-14!'),
				box(-2, -118, 3, 76),
				shape('4,-112! 40,-84 46,-54! 4,-52!', '-6,-104! -6,-52! -48,-52! -34,-80')
			),
			ember(angular('0,-120 -20,-116 0,-111')),
			punched(line('-38,-33 42,-35'), 5, 'glow')
		),
	ferry: () =>
		group(
			cut(waves(-6), ink(shape('-60,-36! 0,-26 62,-38! 44,-10! -44,-10!'))),
			placed(
				folk(0, {
					body: 'skirt',
					hat: 'bonnet',
					size: 0.78,
					arm: 'out',
					with: [thread('M22-124L44 20', 2.4)]
				}),
				-10,
				-22
			)
		),
	lighthouse: () =>
		cut(
			glow(angular('0,-94 -84,-116 -84,-78', '0,-94 84,-116 84,-78')),
			ink(
				angular(
					'-20,-8 -11,-82 -17,-86 -10,-86 -10,-104 -14,-104 0,-120 14,-104 10,-104 10,-86 17,-86 11,-82 20,-8'
				)
			),
			pale(box(-6, -102, 12, 14)),
			ember(angular('-13,-66 13,-66 15,-52 -15,-52', '-16,-38 16,-38 18,-24 -18,-24')),
			waves(-6)
		),
	coach: () =>
		group(
			earth,
			placed(horse, 48, 0, 0.56),
			cut(
				ink(
					shape('-74,-82! -6,-82! -8,-44 -22,-24! -58,-24! -72,-44'),
					box(-62, -94, 34, 12),
					taper('-8,-54,4 6,-56,3', '-14,-30,2 40,-32,2')
				),
				glow(box(-64, -72, 20, 22), box(-38, -72, 20, 22)),
				wheel(-62, -18, 18),
				wheel(-16, -14, 14),
				thread(line('10,-78 40,-58 70,-48'), 0.8)
			),
			placed(folk(0, { hat: 'topper', size: 0.44, arm: 'out' }), -2, -50)
		),
	curtain: () =>
		cut(
			ink(box(-72, -118, 144, 14), box(-78, -4, 156, 7)),
			ember(box(-66, -104, 132, 98)),
			thread(
				repeat(9, (fold) => line(`${fold * 15 - 60},-104 ${fold * 15 - 62},-50 ${fold * 15 - 59},-6`)),
				1.4
			),
			ink(repeat(6, (index) => oval(index * 24 - 60, -104, 12, 9))),
			punched(line('-62,-12 62,-12'), 2.4, 'glow')
		),
	moon: () =>
		cut(
			ink('M10-116a52 52 0 1 0 38 78a44 44 0 0 1-38-78Z'),
			slit('M-32-70q5 5 10 0M-24-44q8 6 14 0', 1.4),
			ember(fan(44, -84, 9, 0, 288, 5), fan(68, -56, 6, 0, 288, 5), fan(-66, -104, 6, 0, 288, 5))
		),
	sun: () =>
		cut(
			ember(fan(0, -60, 62, 0, 337.5, 16)),
			ink(oval(0, -60, 32)),
			slit('M-18-66q6-7 12 0M6-66q6-7 12 0M-14-50q14 14 28 0', 2)
		),
	snow: () =>
		group(
			cut(
				ink(shape('-84,2! -40,-14 10,-6 50,-16 84,2!')),
				flakes(22),
				thread(
					repeat(6, (arm) => leaf(0, -66, 34, arm * 60, 0.16)),
					2
				)
			)
		),
	stopped_night: () =>
		cut(
			wheel(0, -60, 50),
			glow(
				repeat(8, (index) =>
					fan(Math.sin(index * 0.785 + 0.39) * 36, Math.cos(index * 0.785 + 0.39) * 36 - 60, 7, 0, 288, 5)
				)
			),
			thread('M-66-4L44-100c16-14 30 2 16 14', 4.4, 'ember')
		)
};
