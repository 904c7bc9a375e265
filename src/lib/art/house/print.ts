import { Random, seedRandom } from '../../kernel/random';
import { markupIn, PRINT_COLOURS } from '../paper/markup';
import { oval, repeat } from '../paper/paths';
import type { Paper, Piece } from '../paper/piece';
import { cutLand } from '../scenery/land';
import { natureOn } from '../seasons/nature';
import { darkness, lighting } from '../valley/sky';
import { FLOOR } from './camera';
import type { Composition, Cutout } from './model';

type Colours = Record<Paper, string>;

/** These and the joints' looks are those of ui/house/picture.css. */
const TONES: Partial<Record<NonNullable<Cutout['tone']>, Partial<Colours>>> = {
	warm: { light: '#f9cd85', brown: '#b9743f' },
	unlit: { light: '#6d6a8c', pale: '#8f8aa6', blue: '#232a4a', glow: '#6d6a8c' },
	frost: { ink: '#e4eefb', light: '#3c4a7c' }
};
const JOINTS =
	'[data-joint=faint]{opacity:.3}[data-joint=veil]{opacity:.55}[data-joint=mirrored]>*{scale:-1 1}';

const GRADIENTS = `
	<linearGradient id="sky" x2="0" y2=".8"><stop style="stop-color:var(--zenith)"/><stop offset="1" style="stop-color:var(--horizon)"/></linearGradient>
	<linearGradient id="haze" x2="0" y2="1"><stop style="stop-color:var(--horizon)" stop-opacity="0"/><stop offset=".7" style="stop-color:var(--horizon)"/></linearGradient>
	<radialGradient id="halo"><stop stop-color="#ffc56ed0"/><stop offset=".4" stop-color="#ff9d4570"/><stop offset=".72" stop-color="#ff8a3c22"/><stop offset="1" stop-color="#ff8a3c00"/></radialGradient>`;

function layer(piece: Piece, ink: string, tone: Partial<Colours> = {}): string {
	const seasonal = {
		leaf: 'var(--leaf)',
		turned: 'var(--turned)',
		bloom: 'var(--bloom)',
		snow: 'var(--snow)'
	};
	const colours = { ...PRINT_COLOURS, ...seasonal, ink, light: 'var(--horizon)', ...tone };
	return `<g style="color:${ink}">${markupIn(colours, piece, true)}</g>`;
}

function standing({ piece = {}, x = 0, y = 0, size = 1, facesLeft, halo, tone }: Cutout): string {
	const light = halo ? `<circle r="${halo}" fill="url(#halo)"/>` : '';
	const figure = layer(piece, PRINT_COLOURS.ink, tone && TONES[tone]);
	return `<g transform="translate(${x} ${y}) scale(${facesLeft ? -size : size} ${size})">${light}${figure}</g>`;
}

/** A picture as an SVG file of this many pixels, for a card. A pack's pictures of its people are left out. */
export function printed(picture: Composition, width: number, height: number): string {
	const { view, hour, raining, snowing, timeOfYear } = picture;
	const nature = timeOfYear && natureOn(timeOfYear);
	const land = cutLand(picture.terrain, picture.seed, nature);
	const unit = Math.min(width / view.width, height / (view.height + 2 * FLOOR));
	const [across, up] = [width / unit, height / unit];
	const [left, top] = [(view.centre ?? 0) - across / 2, FLOOR - up];
	const random = new Random(seedRandom(3));
	const scattered = (count: number, cut: (x: number, y: number) => string): string =>
		repeat(count, () => cut(random.between(left, left + across), random.between(top, 0)));
	const wash = (paint: string): string =>
		`<rect x="${left}" y="${top}" width="${across}" height="${up}" ${paint}/>`;
	const haze = (opacity: number): string =>
		`<rect x="-500" y="-150" width="1000" height="190" fill="url(#haze)" opacity="${opacity}"/>`;
	const layers = [
		wash('fill="url(#sky)"'),
		`<path d="${scattered(140, (x, y) => oval(x, y, 0.7))}" fill="${PRINT_COLOURS.pale}" opacity="${darkness(hour)}"/>`,
		layer(land.far, 'var(--far)'),
		haze(0.65),
		layer(land.middle, 'var(--middle)'),
		haze(0.4),
		layer(land.near, 'var(--near)'),
		wash(`fill="#0b0916" opacity="${picture.dim}"`),
		...picture.cutouts.map(standing),
		layer(picture.floor ?? land.ground, PRINT_COLOURS.ink),
		snowing ? `<path d="${scattered(110, (x, y) => oval(x, y, 1.2))}" fill="#fff"/>` : '',
		raining
			? `<path d="${scattered(130, (x, y) => `M${x} ${y}l-1.4 13`)}" stroke="#e8f0ff" stroke-width=".5" opacity=".6"/>`
			: ''
	];
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${left} ${top} ${across} ${up}" stroke-linejoin="round" style="${lighting(hour, raining, nature)}"><style>${JOINTS}</style>${GRADIENTS}${layers.join('')}</svg>`;
}
