import type { PuppetParts } from '../../game/packs/puppet-parts';
import { fan, line, oval, repeat, shape, taper } from '../paper/paths';
import { head } from './person';
import { ink, pale, slit, thread, type Cut, type Pair, type Piece } from '../paper/piece';

const NOSES: Record<PuppetParts['nose'], Pair> = {
	button: [2.4, -1.2],
	straight: [4, 0.4],
	long: [7.4, 0.6],
	drooping: [5.6, 3]
};

const CROP = shape('-9,-6! -11,-18 -3,-24.4 6,-23 10,-17.6! 0,-17 -4,-10');

const HAIR: Record<PuppetParts['hair'], Cut[]> = {
	bald: [],
	short: [ink(CROP)],
	tousled: [ink(CROP, fan(-1, -15, 14, -125, 45, 8))],
	curls: [
		ink(oval(-9, -6, 4), oval(-11, -12, 4.4), oval(-9, -19, 4.6), oval(-3, -23, 4.6), oval(4, -22.6, 4.2))
	],
	bun: [ink(CROP, oval(-13, -15, 5.4)), thread(line('-19,-21 -9,-9'), 0.9, 'glow')],
	plait: [
		ink(
			CROP,
			repeat(6, (link) => oval(-10 - link * 1.9, -7 + link * 4.2, 3.4 - link * 0.25))
		),
		thread(line('-22,14 -17,15'), 1.6, 'ember')
	],
	long: [
		ink(CROP, shape('-6,-21! -13,-12 -16,2 -21,14! -10,12 -4,2')),
		slit(line('-9,-13 -11,-1 -15,9'), 0.5)
	]
};

const FACES: Record<PuppetParts['face'], Cut[]> = {
	plain: [],
	spectacles: [thread(oval(5.4, -12.4, 3.9) + line('1.4,-13 -5,-14'), 0.9, 'glow')],
	moustache: [pale(shape('11,-6.6! 6,-7 2,-5.6 -.6,-8! 1,-3.4 7,-3.8'))],
	beard: [
		ink(taper('3,-4,12 6,4,11 9,13,0')),
		pale(shape('-2.6,-9! 1,-4.6 9.6,-3! 10,4 8.6,11! 2,5 -2.4,-2'))
	]
};

/** With its neck at 0, 0. The hair stays when a costume changes the hat. */
export function headOf({ nose, hair, face }: PuppetParts, hat: Cut[] = []): Piece {
	return head([0, 0], { nose: NOSES[nose], extra: [...HAIR[hair], ...FACES[face]], hat });
}
