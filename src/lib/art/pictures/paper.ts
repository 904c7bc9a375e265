import type { Makers } from '../paper/lazily';
import { line, shape } from '../paper/paths';

export { angular, box, fan, leaf, oval, repeat, taper } from '../paper/paths';

/** One piece of coloured paper, in a square 100 wide with 0, 0 at the top left. */
export interface Scrap {
	colour: string;
	path: string;
	/** Drawn as a stroke this wide, and not filled. */
	width?: number;
	dashes?: string;
	transform?: string;
}

/** Scraps in the order that they are pasted down. */
export type Picture = Scrap[];
export type Pictures = Makers<Picture>;

/** Each takes finished paths, or points as `shape` and `line` do. */
interface Paper {
	(...outlines: string[]): Scrap;
	line(width: number, ...lines: string[]): Scrap;
	dots(width: number, ...lines: string[]): Scrap;
}

function join(parts: string[], trace: (points: string) => string): string {
	return parts.map((part) => (part.startsWith('M') ? part : trace(part))).join('');
}

function paper(colour: string): Paper {
	const strip = (width: number, ...lines: string[]): Scrap => ({ colour, width, path: join(lines, line) });
	return Object.assign((...outlines: string[]) => ({ colour, path: join(outlines, shape) }), {
		line: strip,
		dots: (width: number, ...lines: string[]) => ({ ...strip(width, ...lines), dashes: `0 ${width * 2}` })
	});
}

export const INK = '#17121c';

// Every paper but ink shows against the dark panels; an ink backing does the same for the book's pages.
export const ink = paper(INK);
export const pale = paper('#fff6e0');
export const straw = paper('#e2c08a');
export const wood = paper('#ba824e');
export const brown = paper('#875538');
export const glow = paper('#ffb347');
export const ember = paper('#d0532c');
export const rose = paper('#ec9c8b');
export const plum = paper('#914a78');
export const moss = paper('#a0bf78');
export const pine = paper('#55845a');
export const moon = paper('#a9c5e8');
export const blue = paper('#5277ad');
export const steel = paper('#aaa5b1');
export const slate = paper('#696178');

function transformed(transform: string, picture: Picture): Picture {
	return picture.map((scrap) => ({ ...scrap, transform: transform + (scrap.transform ?? '') }));
}

/** Turned clockwise about the middle of the square. */
export function turned(degrees: number, ...picture: Picture): Picture {
	return transformed(`rotate(${degrees} 50 50)`, picture);
}

/** Scaled, with the middle of its square moved to x, y. */
export function placed(x: number, y: number, size: number, ...picture: Picture): Picture {
	return transformed(`translate(${x} ${y})scale(${size})translate(-50 -50)`, picture);
}

export function flipped(...picture: Picture): Picture {
	return transformed('matrix(-1 0 0 1 100 0)', picture);
}

/** The scraps, and their reflections in the upright middle line. */
export function mirrored(...picture: Picture): Picture {
	return picture.flatMap((scrap) => [scrap, ...flipped(scrap)]);
}
