import { FLOOR } from '../../art/house/camera';
import type { Composition, Cutout } from '../../art/house/model';
import { cutLand } from '../../art/scenery/land';
import { markupIn, PRINT_COLOURS } from '../../art/paper/markup';
import { attach, type Piece } from '../../art/paper/piece';

const HAZE =
	'<linearGradient id="haze" x2="0" y2="1"><stop stop-color="var(--horizon)" stop-opacity="0"/><stop offset=".7" stop-color="var(--horizon)"/></linearGradient>';

function layer(piece: Piece, ink: string): string {
	return markupIn({ ...PRINT_COLOURS, ink, light: 'var(--horizon)' }, piece);
}

/** The land's plants are 50 kB gzipped, and are left for the live picture to bring. */
function bare({ cuts }: Piece): Piece {
	return { cuts };
}

/** Chips fly only from a blow. */
function standing({ piece = {}, x = 0, y = 0, size = 1, facesLeft }: Cutout): string {
	const figure = layer(attach(piece, 'chips', { cuts: [] }), PRINT_COLOURS.ink);
	return `<g transform="translate(${x} ${y}) scale(${facesLeft ? -size : size} ${size})">${figure}</g>`;
}

function haze(opacity: number): string {
	return `<rect x="-500" y="-150" width="1000" height="190" fill="url(#haze)" opacity="${opacity}"/>`;
}

/** What house/Picture.svelte draws, as one SVG that needs no script to fit its frame. It is in no season. */
export function stillPicture({ terrain, seed, view, landmark = {}, cutouts }: Composition): string {
	const land = cutLand(terrain, seed);
	const layers = [
		layer(land.far, 'var(--far)'),
		haze(0.65),
		layer(bare(land.middle), 'var(--middle)'),
		haze(0.4),
		layer(bare(land.near), 'var(--near)'),
		layer(landmark, 'var(--middle)'),
		...cutouts.map(standing),
		layer(bare(land.ground), PRINT_COLOURS.ink)
	];
	const box = [-view.width / 2, -view.height, view.width, view.height + FLOOR].join(' ');
	return `<svg viewBox="${box}" preserveAspectRatio="xMidYMax" class="absolute bottom-0 h-[calc(100%-56px)] w-full overflow-visible">${HAZE}${layers.join('')}</svg>`;
}
