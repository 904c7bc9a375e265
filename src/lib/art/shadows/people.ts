import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	attach,
	ember,
	glow,
	hole,
	ink,
	pale,
	slit,
	thread,
	type Piece,
	type PieceMakers
} from '../paper/piece';

import { woodcutter } from '../puppets/woodcutter';

import { cut, earth, flakes, folk, group, lamp, maudsShadow, placed } from './folk';

const notes = (x: number, y: number): Piece =>
	cut(
		...[0, 1, 2].flatMap((step) => [
			ink(oval(x + step * 17, y - step * 11, 4.4, 3.4)),
			thread(`M${x + step * 17 + 4} ${y - step * 11}v-16q2 6 7 6`, 1.4)
		])
	);
const winter = (x: number, facesLeft = false): Piece =>
	folk(x, {
		body: 'robe',
		hat: 'topper',
		size: 1.02,
		facesLeft,
		with: [pale(taper('-12,-70,2 -7,-77,5 8,-76,3'), oval(1, -126, 10, 2.6))]
	});
const bucket = cut(ink(angular('-13,-22 13,-22 17,0 -17,0')), slit('M-13-17h26M-15-5h30'));
const heart = (x: number, y: number): string => `M${x} ${y}c-20-14-8-26 0-15c8-11 20 1 0 15Z`;

export const PEOPLE: PieceMakers = {
	man: () => group(earth, folk(0)),
	woman: () => group(earth, folk(0, { body: 'skirt', hat: 'bun', size: 1.12, arm: 'out' })),
	child: () =>
		group(
			earth,
			cut(ink(angular('-78,0 -72,-96 -48,-108 -30,-84 -26,-48 -8,-36 -2,0'))),
			folk(18, { hat: 'tuft', size: 0.62, turn: -8 })
		),
	children: () =>
		group(
			earth,
			folk(-26, { body: 'skirt', hat: 'plaits', size: 0.88, arm: 'out' }),
			folk(30, { hat: 'tuft', size: 0.62, facesLeft: true })
		),
	old_couple: () =>
		group(
			earth,
			folk(-38, { turn: 9, arm: 'out', size: 0.92, with: [thread('M34 -4L28-66q-4-6-8 0', 2)] }),
			folk(38, { body: 'skirt', hat: 'bonnet', turn: -7, size: 0.86, arm: 'out', facesLeft: true })
		),
	sweethearts: () =>
		group(
			earth,
			folk(-28, { arm: 'out', size: 0.9 }),
			folk(28, { body: 'skirt', hat: 'plaits', arm: 'out', size: 0.88, facesLeft: true }),
			cut(ember(heart(0, -96)))
		),
	soldier: () =>
		group(
			earth,
			folk(0, {
				hat: 'topper',
				size: 0.95,
				with: [
					thread(line('14,-44 -22,-116'), 2.4),
					thread(line('-8,-74 10,-48'), 2.4, 'ember'),
					ember(leaf(8, -122, 14, 20))
				]
			})
		),
	runner: () =>
		group(
			earth,
			folk(0, { body: 'running', arm: 'up', turn: 14, hat: 'tuft' }),
			cut(thread('M-76-70h30M-70-56h26M-80-42h24', 1.4))
		),
	sleeper: () =>
		group(
			cut(
				ink(shape('-76,0! -66,-24 -40,-44 -10,-30 30,-22 72,-12! 78,0!')),
				slit(line('-62,-14 -40,-30 -16,-20', '-40,-8 0,-14 50,-8')),
				thread('M-8-92h10l-10 11h10M12-116h14l-14 15h14', 2)
			),
			{ at: [56, -22], turn: -72, front: [folk(0, { hat: 'tuft' })] }
		),
	crowd: () =>
		group(
			earth,
			folk(-62, { size: 0.74, arm: 'up' }),
			folk(-28, { body: 'skirt', hat: 'bonnet', size: 0.72 }),
			folk(2, { hat: 'tuft', size: 0.5, arm: 'up' }),
			folk(34, { hat: 'mitre', body: 'robe', size: 0.8, facesLeft: true }),
			folk(66, { body: 'skirt', hat: 'bun', size: 0.72, arm: 'up', facesLeft: true })
		),
	singer: () => group(earth, folk(-30, { hat: 'tuft', size: 0.68, arm: 'out', turn: -5 }), notes(6, -70)),
	girl_on_bucket: () =>
		group(
			earth,
			placed(bucket, -34, 0),
			placed(folk(0, { body: 'skirt', hat: 'plaits', size: 0.72, arm: 'out' }), -34, -20),
			cut(ink(box(-6, -118, 72, 118)), glow(box(6, -104, 46, 46)), thread('M29-104v46M6-81h46', 2.4))
		),
	winter: () => group(earth, winter(0), cut(flakes(16))),
	death: () =>
		group(
			earth,
			folk(-6, {
				body: 'robe',
				hat: 'hood',
				arm: 'out',
				with: [thread(line('34,0 28,-118'), 2.4), ink(shape('28,-118! 54,-116 74,-94! 52,-106 28,-109!'))]
			})
		),
	carpenter: () =>
		group(
			folk(-34, {
				arm: 'up',
				turn: 12,
				with: [thread(line('24,-90 38,-112'), 2.6), ink(angular('28,-120 48,-106 44,-100 24,-114'))]
			}),
			cut(
				ink(box(-80, -2, 160, 8), angular('2,-34 76,-40 76,-33 2,-27')),
				thread('M18-30L8 0M18-30L28 0M60-34L50 0M60-34L70 0M34-36v-10m-3 0h6', 2.2)
			)
		),
	judge: () =>
		group(
			folk(-6, {
				body: 'robe',
				hat: 'wig',
				arm: 'up',
				with: [thread(line('26,-92 36,-106'), 2), ink(angular('30,-116 46,-104 42,-98 26,-110'))]
			}),
			cut(ink(box(-46, -48, 92, 48), box(-54, -54, 108, 7)), slit(box(-36, -40, 72, 32), 1))
		),
	fear: () =>
		cut(
			ink(
				shape(
					'-56,0! -44,-24! -70,-38! -44,-50! -62,-84! -32,-76! -30,-116! -8,-92! 12,-120! 22,-88! 54,-102! 42,-66! 72,-56! 44,-38! 60,0! 30,-14! 16,0! -2,-14! -20,0! -30,-12!'
				)
			),
			glow(oval(-14, -62, 9, 11), oval(16, -64, 9, 11)),
			ink(oval(-11, -60, 3), oval(13, -62, 3)),
			slit('M-14-34l6-5 6 5 6-5 6 5 6-5', 1.6)
		),
	dancer: () =>
		group(
			earth,
			folk(0, {
				body: 'skirt',
				hat: 'bun',
				arm: 'up',
				turn: -8,
				with: [
					ink(shape('-8,-52! -34,-40 -58,-44! -40,-14 -20,-4!'), taper('-2,-72,7 -20,-72,5 -38,-84,3.4'))
				]
			})
		),
	dancers: () =>
		group(
			earth,
			{ ...winter(22, true), turn: -6, size: 0.96 },
			folk(-20, {
				body: 'skirt',
				hat: 'bun',
				arm: 'up',
				turn: -10,
				size: 0.92,
				with: [ink(shape('-8,-52! -34,-40 -58,-44! -40,-14 -20,-4!'))]
			}),
			{ ...notes(44, -50), size: 0.9 }
		),
	shepherd: () =>
		group(
			earth,
			folk(-8, {
				body: 'skirt',
				hat: 'bonnet',
				arm: 'out',
				with: [thread('M32 0V-104c0-18 20-18 18-2', 2.4)]
			})
		),
	lantern_bearer: () =>
		group(
			earth,
			winter(-44),
			folk(22, { body: 'skirt', hat: 'bun', arm: 'out', size: 0.76, with: lamp(32, -64) }),
			cut(flakes(9))
		),
	child_with_lantern: () =>
		group(
			earth,
			folk(-46, { body: 'robe', hat: 'tuft', arm: 'out', size: 0.62, with: lamp(32, -64) }),
			cut(thread('M-8 0V-96Q16-120 40-96V0', 4)),
			{ ...winter(62, true), size: 0.9 }
		),
	walkers: () =>
		group(
			earth,
			winter(-34),
			folk(20, { hat: 'topper', arm: 'up', size: 0.92 }),
			cut(thread('M56-108q5-5 8 1q3-6 8-2', 1.6))
		),
	giantess: () =>
		group(
			earth,
			folk(-14, { body: 'skirt', hat: 'bun', arm: 'up', size: 1.14, with: [glow(oval(6, -92, 2.2))] }),
			cut(
				thread(line('16,-106 22,-118 30,-130', '16,-106 20,-70 30,-40 26,-12'), 2),
				ink(repeat(3, (index) => leaf(46 + index * 12, 0, 20 - index * 3, 0, 0.3))),
				ink(angular('-70,0 -70,-9 -63,-16 -56,-9 -56,0'))
			)
		),
	cliff_edge: () =>
		group(
			cut(
				ink(shape('-84,0! -84,-30! 20,-34! 12,-20! 16,-12! 2,0!')),
				glow(fan(56, -20, 8, 0, 288, 5), fan(40, -70, 6, 0, 288, 5), fan(68, -96, 7, 0, 288, 5))
			),
			placed(folk(0, { body: 'running', hat: 'tuft', size: 0.58 }), -4, -28)
		),
	woodcutter: () => group(earth, attach(woodcutter('normal'), 'grip', { front: [maudsShadow] })),
	seasons: () =>
		group(
			earth,
			folk(-62, {
				body: 'skirt',
				hat: 'plaits',
				arm: 'up',
				size: 0.62,
				with: [ember(fan(26, -102, 10, 0, 300, 6))]
			}),
			folk(-24, {
				body: 'skirt',
				hat: 'bonnet',
				arm: 'up',
				size: 0.76,
				with: [glow(oval(26, -108, 10), fan(26, -108, 19, 0, 315, 8))]
			}),
			folk(14, { arm: 'up', size: 0.74, with: [ember(leaf(26, -94, 26, 15, 0.5))] }),
			{ ...winter(64, true), size: 0.7 }
		),
	hand: () =>
		cut(
			ink(
				taper(
					'-4,0,30 -2,-30,28 0,-62,44',
					'-16,-62,11 -22,-88,9 -24,-102,7',
					'-5,-66,11 -7,-96,9 -7,-114,7',
					'7,-66,11 10,-94,9 12,-110,7',
					'17,-60,10 25,-82,8 30,-94,6',
					'-14,-40,14 -34,-54,10 -44,-68,7'
				)
			),
			hole(fan(1, -52, 13, 0, 300, 6)),
			pale(repeat(5, (index) => leaf(index * 6 - 16, -18, 14, 180, 0.18))),
			flakes(10)
		)
};
