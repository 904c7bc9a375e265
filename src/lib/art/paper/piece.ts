import type { Makers } from './lazily';

/** `ink` is the colour of the layer that the piece stands in; `light` is the sky seen through a hole. */
export type Paper =
	'ink' | 'light' | 'glow' | 'ember' | 'pale' | 'blue' | 'brown' | 'green' | 'grey' | SeasonalPaper;
/** Dyed by the time of year: foliage, its second colour, flowers and snow. */
type SeasonalPaper = 'leaf' | 'turned' | 'bloom' | 'snow';

/** A mass of foliage, and the point from which its twigs spring. */
export type Bough = readonly [x: number, y: number, radius: number, stemX: number, stemY: number];

export interface Cut {
	paper: Paper;
	path: string;
	/** Drawn as a stroke this wide, and not filled. */
	width?: number;
	/** Drawn as a row of punched holes this far apart. */
	spacing?: number;
	/** A colour of its own, as `#aabbcc`, in place of its paper's. It fades with the daylight. */
	dye?: string;
	/** As SVG writes it. */
	transform?: string;
	/** It is foliage, which the seasons cut afresh from these. */
	boughs?: readonly Bough[];
}

export type Pair = readonly [x: number, y: number];

/** A puppet, or one jointed part of it. */
export interface Piece {
	/** The name that motion.css moves it by, and that `attach` finds it by. */
	joint?: string;
	pivot?: Pair;
	at?: Pair;
	turn?: number;
	size?: number;
	behind?: Piece[];
	cuts?: Cut[];
	front?: Piece[];
	/** A pack's picture, in place of cut paper. */
	image?: { url: string; box: readonly [x: number, y: number, width: number, height: number] };
	/** Whose speech bubbles point here, and the box that they must keep clear of. */
	mark?: { actor: string; box: readonly [x: number, y: number, width: number, height: number] };
}

export type Pieces = Record<string, Piece>;
export type PieceMakers = Makers<Piece>;

/** A picture with the middle of its foot at 0, 0, as large as fits this width and height. */
export function standing(
	picture: { url: string; width: number; height: number },
	across: number,
	up: number
): Piece {
	const scale = Math.min(across / picture.width, up / picture.height);
	const [width, height] = [picture.width * scale, picture.height * scale];
	return { image: { url: picture.url, box: [-width / 2, -height, width, height] } };
}

const filled =
	(paper: Paper) =>
	(...paths: string[]): Cut => ({ paper, path: paths.join('') });

export const ink = filled('ink');
export const hole = filled('light');
export const glow = filled('glow');
export const ember = filled('ember');
export const pale = filled('pale');
export const blue = filled('blue');
export const brown = filled('brown');
export const green = filled('green');
export const grey = filled('grey');

export function dyed(dye: string, ...paths: string[]): Cut {
	return { paper: 'pale', dye, path: paths.join('') };
}

export function thread(path: string, width = 1.2, paper: Paper = 'ink'): Cut {
	return { paper, path, width };
}

export function slit(path: string, width = 0.7): Cut {
	return thread(path, width, 'light');
}

export function punched(path: string, width = 1.3, paper: Paper = 'light'): Cut {
	return { paper, path, width, spacing: width * 2.2 };
}

/** A copy of the puppet in which the named joint is changed: given a hat, say, or an axe to hold. */
export function attach(piece: Piece, joint: string, change: Piece): Piece {
	if (piece.joint === joint) return { ...piece, ...change };
	const within = (parts?: Piece[]): Piece[] | undefined => parts?.map((part) => attach(part, joint, change));
	return { ...piece, behind: within(piece.behind), front: within(piece.front) };
}
