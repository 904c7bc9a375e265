import type { Cut, Paper, Piece } from './piece';

/** The SVG attributes that draw a cut in the given colour. */
export function attributes({ path, width, spacing }: Cut, colour: string): Record<string, string | number> {
	if (!width) return { d: path, fill: colour };
	const dashes: Record<string, string> = spacing ? { 'stroke-dasharray': `0 ${spacing.toFixed(1)}` } : {};
	return { d: path, fill: 'none', stroke: colour, 'stroke-width': width, ...dashes };
}

/** A puppet as still SVG, for pictures made outside the page. */
export function markup(piece: Piece, colours: Record<Paper, string>): string {
	const { at = [0, 0], pivot = [0, 0], turn = 0, size = 1, behind = [], cuts = [], front = [] } = piece;
	const paths = cuts.map((cut) => {
		const pairs = Object.entries(attributes(cut, colours[cut.paper]));
		return `<path ${pairs.map(([name, value]) => `${name}="${value}"`).join(' ')}/>`;
	});
	const parts = (pieces: Piece[]): string => pieces.map((part) => markup(part, colours)).join('');
	const transform = `translate(${at[0] + pivot[0]} ${at[1] + pivot[1]}) rotate(${turn}) scale(${size}) translate(${-pivot[0]} ${-pivot[1]})`;
	return `<g transform="${transform}" stroke-linecap="round">${parts(behind)}${paths.join('')}${parts(front)}</g>`;
}
