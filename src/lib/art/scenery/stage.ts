import { lazily } from '../paper/lazily';
import { ember, glow, hole, ink, pale, punched, slit, thread, type Piece, type Pieces } from '../paper/piece';
import { angular, box, fan, leaf, line, oval, repeat, shape } from '../paper/paths';

const column = (x: number): string =>
	box(x - 8, -172, 16, 174) + box(x - 12, -20, 24, 22) + oval(x - 8, -156, 5) + oval(x + 8, -156, 5);

/** One half of the curtain, which hangs from the wing on its side and is drawn by widening it. */
function curtain(side: number): Piece {
	const at = (x: number): number => side * x;
	return {
		joint: 'curtain',
		pivot: [at(148), 0],
		cuts: [
			ember(
				box(side < 0 ? -148 : -1, -172, 149, 168),
				repeat(8, (fold) => oval(at(9 + fold * 18.6), -4, 9.6, 3))
			),
			thread(
				repeat(8, (fold) =>
					line(`${at(4 + fold * 18.6)},-170 ${at(2 + fold * 18.6)},-90 ${at(fold * 18.6)},-4`)
				),
				1.6
			),
			punched(line(`${at(3)},-12 ${at(146)},-12`), 2.4, 'glow')
		]
	};
}

const PEDIMENT = shape(
	'-170,-170! -172,-186! -110,-187 -56,-198 -30,-214 0,-222 30,-214 56,-198 96,-190! 102,-182! 110,-190! 118,-181! 128,-187! 172,-184! 170,-170!'
);
export const pediment: Piece = {
	cuts: [
		ink(PEDIMENT, fan(0, -218, 18, -60, 60, 5)),
		punched(line('-160,-177 0,-177 90,-177'), 2.2),
		hole(fan(-24, -192, 26, -100, -62, 3), fan(24, -192, 26, 62, 100, 3)),
		glow(oval(0, -198, 13)),
		ink(leaf(-8, -201, 6, 90), leaf(2, -201, 6, 90), shape('-7,-195! 0,-193 7,-195! 0,-188.6'))
	]
};
const swags = repeat(6, (index) => `M${index * 49 - 95.5} -172a27 19 0 0 1-54 0Z`);

export const pieces: Pieces = lazily<Piece>({
	backcloth: () => ({
		joint: 'backcloth',
		cuts: [pale(box(-148, -172, 296, 172))],
		front: [
			{
				joint: 'painted',
				cuts: [
					ember(
						shape(
							'-148,0! -148,-70! -112,-112! -84,-78! -54,-100! -10,-48 40,-60! 86,-118! 116,-82! 148,-100! 148,0!'
						),
						shape('14,-140! 4,-126 14,-112! -4,-116 -4,-136')
					)
				]
			}
		]
	}),
	glimpse: () => ({
		joint: 'glimpse',
		at: [-80, -84],
		size: 0.11,
		cuts: [
			ink(shape('-1500,800! -560,120 -190,-2 190,-2 560,120 1500,800!'), PEDIMENT, box(-164, -172, 328, 174)),
			hole(box(-136, -160, 272, 150)),
			ember(
				shape(
					'-136,-160! 0,-160! -70,-120 -112,-70! -104,-10! -136,-10!',
					'136,-160! 0,-160! 70,-120 112,-70! 104,-10! 136,-10!'
				)
			)
		]
	}),
	hung: () => ({ front: [curtain(-1), curtain(1)] }),
	fallen: () => ({
		cuts: [
			ember(shape('-146,-172! -128,-172! -134,-110 -122,-50 -98,-24 -76,-20 -62,-8 -44,0! -146,0!')),
			thread(line('-139,-150 -139,-70 -120,-18 -92,-4', '-127,-52 -108,-22 -72,-8'), 1.2),
			thread(line('134,-160 136,-120 132,-84', '122,-1 130,-7 140,-3 112,-3 98,-1'), 1.6)
		]
	}),
	proscenium: () => ({
		cuts: [
			ember(swags),
			punched(
				repeat(6, (index) => `M${index * 49 - 144} -166q21.5 19 43 0`),
				1.8,
				'glow'
			),
			ink(
				column(-152),
				column(152),

				repeat(13, (index) => leaf(-160 + (index % 2) * 4, -24 - index * 12, 13, index % 2 ? 55 : -60, 0.5)),
				box(-176, -1, 352, 60)
			),

			slit(repeat(4, (index) => `M${[-155, -149, 149, 155][index]} -146v120`)),
			glow(repeat(7, (index) => fan(index * 44 - 132, 13, 9, -60, 60, 5))),
			ember(angular('-176,3 176,3 176,3.8 -176,3.8'))
		],
		front: [pediment]
	})
});
