import { blend, channels, type Colour } from '../seasons/colour';
import type { Nature } from '../seasons/nature';

/** At each hour: the zenith, the horizon, then the far, middle and near layers, and the turf in front. */
const LIGHTING: [hour: number, colours: string[]][] = [
	[0, ['#5f8aa6', '#ffe2b0', '#b09fae', '#7c819c', '#4c566e', '#56775f']],
	[0.25, ['#5c9fb0', '#fcf0c8', '#86b3b0', '#5f958f', '#38625f', '#477f55']],
	[0.75, ['#5c9fb0', '#fcf0c8', '#86b3b0', '#5f958f', '#38625f', '#477f55']],
	[1, ['#66799f', '#ffd88c', '#c39288', '#a0746f', '#654c55', '#6b6a48']],
	[1.45, ['#3b3467', '#ffb068', '#cf7d6e', '#9c5a6c', '#5d3756', '#5d4050']],
	[1.85, ['#1d1d48', '#c790a0', '#7b5f92', '#594a80', '#38305e', '#38305e']],
	[2.125, ['#0e1331', '#8499cf', '#384984', '#2f3d74', '#27305d', '#27305d']],
	[2.8, ['#0e1331', '#8499cf', '#384984', '#2f3d74', '#27305d', '#27305d']],
	[3, ['#5f8aa6', '#ffe2b0', '#b09fae', '#7c819c', '#4c566e', '#56775f']]
];
const NAMES = ['zenith', 'horizon', 'far', 'middle', 'near', 'turf'] as const;
const NOON = LIGHTING[1]![1].map(channels);
/** The light that falls on coloured paper, at each of those hours. */
const LAMP = [
	'#f4e0dc',
	'#ffffff',
	'#ffffff',
	'#ffe6cc',
	'#eeb4ac',
	'#b094b8',
	'#909ed4',
	'#909ed4',
	'#f4e0dc'
];
const SNOW = [250, 252, 255];

/** The scene's colours as CSS properties. The season moves them, most of all by day, and rain washes them towards grey. */
export function lighting(hour: number, raining: boolean, nature?: Nature): string {
	const next = Math.max(
		1,
		LIGHTING.findIndex(([at]) => at >= hour)
	);
	const [[start, before], [end, after]] = [LIGHTING[next - 1]!, LIGHTING[next]!];
	const now = (from: string, to: string): Colour =>
		blend(channels(from), channels(to), (hour - start) / (end - start));
	const lamp = now(LAMP[next - 1]!, LAMP[next]!);
	const rgb = (colour: Colour): string => {
		const grey = colour.reduce((sum, value) => sum + value) / 3;
		return `rgb(${blend(colour, [grey * 0.84, grey * 0.92, grey], raining ? 0.6 : 0)})`;
	};
	const strength = (lamp[1]! / 255) ** 2;
	const layers = NAMES.map((name, index) => {
		const shift = (channel: number): number =>
			nature ? nature.dyes[name][channel]! - NOON[index]![channel]! : 0;
		const colour = now(before[index]!, after[index]!);
		return `--${name}:${rgb(colour.map((value, channel) => Math.min(255, Math.max(0, value + shift(channel) * strength))))}`;
	});
	if (!nature) return layers.join(';');
	// Each takes a little of the colour of the layer that it is in, and so keeps its distance.
	const { leaf, turned, bloom } = nature.dyes;
	const papers = Object.entries({ leaf, turned, bloom, snow: SNOW }).map(([name, dye]) => {
		const lit = dye.map((value, channel) => (value * lamp[channel]!) / 255);
		return `--${name}:color-mix(in srgb,${rgb(lit)} ${name === 'leaf' ? 76 : 92}%,currentColor)`;
	});
	return [...layers, ...papers, `--daylight:${Math.round(44 + strength * 52)}%`].join(';');
}

/** 0 in daylight, 1 at dead of night. */
export function darkness(hour: number): number {
	return Math.max(0, Math.min(1, hour - 1.05, (3 - hour) * 5));
}

/** The lit part of a moon of radius 1. A new moon keeps a sliver, so that it can still be found. */
export function moonPath(month: number): string {
	const bulge = Math.min(0.8, Math.cos(month * 2 * Math.PI));
	const waxing = month <= 0.5;
	const sweep = Number(waxing !== bulge > 0);
	return `M0-1A1 1 0 0 ${Number(waxing)} 0 1A${Math.abs(bulge).toFixed(2)} 1 0 0 ${sweep} 0-1Z`;
}
