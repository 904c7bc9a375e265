import type { Cut, Piece } from '../paper/piece';
import { INK, type Picture } from './paper';

const EDGE = 7;

/**
 * A picture as scenery, with the middle of its foot at 0, 0. Like a puppet's clothes, its papers are laid on
 * black and take the light of the hour.
 */
export function cutOut(picture: Picture): Piece {
	const backing = picture.map(({ path, width = 0, transform }): Cut => ({
		paper: 'ink',
		path,
		width: width + EDGE,
		transform
	}));
	const faces = picture.map(({ colour, path, width, dashes, transform }): Cut => ({
		paper: 'ink',
		...(colour !== INK && { dye: colour }),
		...(dashes && width && { spacing: width * 2 }),
		path,
		width,
		transform
	}));
	return { at: [-50, -98], cuts: [...backing, ...faces] };
}
