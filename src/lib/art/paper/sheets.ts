import { PAGE_COLOURS, pathMarkup, transformOf } from './markup';
import type { Cut, Piece } from './piece';

interface PlacedCut {
	cut: Cut;
	/** As SVG writes it. */
	transform?: string;
}

/** Cuts that lie still together, a part that needs a box of its own, or a picture. */
export type Layer = { key: string } & (
	{ sheet: PlacedCut[] } | { part: Piece } | Required<Pick<Piece, 'image'>>
);

function isStill({ joint, mark, image, behind = [], front = [] }: Piece): boolean {
	return !joint && !mark && !image && behind.every(isStill) && front.every(isStill);
}

function flatten(piece: Piece, outer?: string): PlacedCut[] {
	const { at, turn, size, behind = [], cuts = [], front = [] } = piece;
	const moved = at || turn || size !== undefined;
	const transform = moved ? `${outer ?? ''} ${transformOf(piece)}`.trim() : outer;
	const within = (part: Piece): PlacedCut[] => flatten(part, transform);
	return [...behind.flatMap(within), ...cuts.map((cut) => ({ cut, transform })), ...front.flatMap(within)];
}

/**
 * What a piece holds, from back to front, with all that never moves joined into as few sheets as may be.
 * A browser may give each `<svg>` a layer of its own, and must put every layer together again for every frame.
 */
export function layersOf({ behind = [], cuts, image, front = [] }: Piece): Layer[] {
	const layers: Layer[] = [];
	// Counted apart from the sheets, so that a joint keeps its element and its motion when one comes or goes.
	let boxes = 0;
	const lay = (part: Piece): void => {
		if (!isStill(part)) return void layers.push({ key: `part ${boxes++}`, part });
		const [last, sheet] = [layers.at(-1), flatten(part)];
		if (last && 'sheet' in last) last.sheet.push(...sheet);
		else if (sheet.length) layers.push({ key: `sheet ${boxes}`, sheet });
	};
	[...behind, { cuts }].forEach(lay);
	if (image) layers.push({ key: `image ${boxes++}`, image });
	front.forEach(lay);
	return layers;
}

/** A sheet as SVG paths. */
export function sheetMarkup(sheet: PlacedCut[]): string {
	return sheet.map(({ cut, transform }) => pathMarkup(cut, PAGE_COLOURS[cut.paper], transform)).join('');
}
