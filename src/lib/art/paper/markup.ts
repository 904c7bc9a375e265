import type { Cut, Paper, Piece } from './piece';

/** For a puppet shown away from the scene and its changing light. */
export const PRINT_COLOURS: Record<Paper, string> = {
	ink: '#17121c',
	light: '#ffd88c',
	glow: '#ffb347',
	ember: '#c8502a',
	pale: '#f6ead0',
	blue: '#3d5c94',
	brown: '#8a5233',
	green: '#5f9150',
	grey: '#8d97ad',
	leaf: '#46a04e',
	turned: '#f09a2e',
	bloom: '#ffb7cf',
	snow: '#ffffff'
};

/** The SVG attributes that draw a cut in the given colour. */
export function attributes({ path, width, spacing }: Cut, colour: string): Record<string, string> {
	if (!width) return { d: path, fill: colour };
	const dashes: Record<string, string> = spacing ? { 'stroke-dasharray': `0 ${spacing.toFixed(1)}` } : {};
	return { d: path, fill: 'none', stroke: colour, 'stroke-width': String(width), ...dashes };
}

export function transformOf({ at = [0, 0], pivot = [0, 0], turn = 0, size = 1 }: Piece): string {
	return `translate(${at[0] + pivot[0]} ${at[1] + pivot[1]}) rotate(${turn}) scale(${size}) translate(${-pivot[0]} ${-pivot[1]})`;
}

/** A puppet as still SVG, for pictures made outside the page. */
export function markup(piece: Piece): string {
	return markupIn(PRINT_COLOURS, piece);
}

export function markupIn(colours: Record<Paper, string>, piece: Piece): string {
	const { behind = [], cuts = [], front = [] } = piece;
	const paths = cuts.map((cut) => {
		const pairs = Object.entries(attributes(cut, colours[cut.paper]));
		return `<path ${pairs.map(([name, value]) => `${name}="${value}"`).join(' ')}/>`;
	});
	const within = (part: Piece): string => markupIn(colours, part);
	const body = [...behind.map(within), ...paths, ...front.map(within)].join('');
	return `<g transform="${transformOf(piece)}" stroke-linecap="round">${body}</g>`;
}
