import { camp } from '../scenery/camp';
import type { Piece } from '../paper/piece';
import type { SceneModel } from './model';
import { lazyArt } from './lazy-art.svelte';

/** Plots for buildings, the nearest the middle first. Later ones stand further up the slope. */
const PLOTS = [
	[34, -14],
	[108, -30],
	[-64, -14],
	[-102, -44],
	[146, -44],
	[42, -62],
	[-142, -66],
	[100, -76],
	[-58, -72],
	[150, -92],
	[-104, -92]
] as const;

/** The buildings on the slope behind the figures. */
export function slope(place: string, buildings: SceneModel['buildings']): Piece {
	// A landmark takes the right of the view.
	const plots =
		place === 'camp' || place === 'wild'
			? PLOTS
			: [...PLOTS].sort((a, b) => Math.sign(a[0]) - Math.sign(b[0]));
	const standing = buildings
		.filter(({ id, finished }) => id !== 'CAMPFIRE' || !finished)
		.map(({ id, finished }, index): Piece => {
			const building = lazyArt('buildings', id) ?? {};
			const front = finished
				? [building]
				: [{ ...building, joint: 'faint' }, lazyArt('buildings', 'scaffold') ?? {}];
			const at = plots[index % plots.length]!;
			return { at, size: 0.74 + at[1] / 300, behind: [lazyArt('buildings', 'plot') ?? {}], front };
		});
	return { front: standing.sort((a, b) => a.at![1] - b.at![1]) };
}

export function landmark(place: string, wooded = false): Piece {
	if (place === 'camp') return camp;
	if (place === 'wild' || place === 'stage') return {};
	// Where there is a tree to fell, that has the right of the view.
	return {
		...lazyArt('landmarks', place),
		...(wooded ? { at: [-92, -8], size: 0.8 } : { at: [72, -8], size: 0.95 })
	};
}
