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

/** For one that takes its colours from the page, so that the light can change without redrawing it. */
export const PAGE_COLOURS = Object.fromEntries(
	Object.keys(PRINT_COLOURS).map((paper) => [paper, paper === 'ink' ? 'currentColor' : `var(--${paper})`])
) as Record<Paper, string>;

/** One cut as an SVG path. All comes from code but a pack's dye, which is checked to be six digits, so nothing needs escaping. */
export function pathMarkup(cut: Cut, paper: string, outer?: string): string {
	const { path, width, spacing, dye } = cut;
	const colour = dye ? `color-mix(in srgb,${dye} var(--daylight,100%),var(--near,${dye}))` : paper;
	const transform = [outer, cut.transform].filter(Boolean).join(' ');
	const dashes = spacing ? ` stroke-dasharray="0 ${spacing.toFixed(1)}"` : '';
	const paint = width
		? `fill="none" stroke="${colour}" stroke-width="${width}"${dashes}`
		: `fill="${colour}"`;
	return `<path d="${path}" ${paint}${transform ? ` transform="${transform}"` : ''}/>`;
}

export function transformOf({ at = [0, 0], pivot = [0, 0], turn = 0, size = 1 }: Piece): string {
	return `translate(${at[0] + pivot[0]} ${at[1] + pivot[1]}) rotate(${turn}) scale(${size}) translate(${-pivot[0]} ${-pivot[1]})`;
}

/** A puppet as still SVG, for pictures made outside the page. */
export function markup(piece: Piece): string {
	return markupIn(PRINT_COLOURS, piece);
}

/** With `named`, each joint carries its name, for a style sheet to find. */
export function markupIn(colours: Record<Paper, string>, piece: Piece, named = false): string {
	const { behind = [], cuts = [], front = [] } = piece;
	const paths = cuts.map((cut) => pathMarkup(cut, colours[cut.paper]));
	const within = (part: Piece): string => markupIn(colours, part, named);
	const body = [...behind.map(within), ...paths, ...front.map(within)].join('');
	const name = named && piece.joint ? ` data-joint="${piece.joint}"` : '';
	return `<g${name} transform="${transformOf(piece)}" stroke-linecap="round">${body}</g>`;
}
