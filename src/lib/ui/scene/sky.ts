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
const NAMES = ['zenith', 'horizon', 'far', 'middle', 'near', 'turf'];

function channels(colour: string): number[] {
	return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
}

function blend(from: number[], to: number[], share: number): number[] {
	return from.map((value, index) => Math.round(value + (to[index]! - value) * share));
}

/** The scene's colours as CSS properties. Rain washes them towards grey. */
export function lighting(hour: number, raining: boolean): string {
	const next = Math.max(
		1,
		LIGHTING.findIndex(([at]) => at >= hour)
	);
	const [[start, before], [end, after]] = [LIGHTING[next - 1]!, LIGHTING[next]!];
	const colours = NAMES.map((name, index) => {
		const colour = blend(channels(before[index]!), channels(after[index]!), (hour - start) / (end - start));
		const grey = colour.reduce((sum, value) => sum + value) / 3;
		return `--${name}:rgb(${blend(colour, [grey * 0.84, grey * 0.92, grey], raining ? 0.6 : 0)})`;
	});
	return colours.join(';');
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
