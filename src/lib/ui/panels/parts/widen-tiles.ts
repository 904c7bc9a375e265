import { locale } from '../../../language';

/** A line may break at any of these. */
const BREAKS = /[\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|-/u;
/** In pixels: a tile's border, and a little to spare. */
const EDGES = 4;

let pen: CanvasRenderingContext2D | null | undefined;

/** Measured on a canvas, since tiles that are out of view are not laid out. */
function widthNeeded(tile: Element): number {
	if (!(pen ??= document.createElement('canvas').getContext('2d'))) return 0;
	const texts = document.createTreeWalker(tile, NodeFilter.SHOW_TEXT);
	let widest = 0;
	for (let text = texts.nextNode(); text; text = texts.nextNode()) {
		if (!text.textContent?.trim() || text.parentElement!.closest('[hidden], .sr-only')) continue;
		const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(text.parentElement!);
		pen.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
		for (const word of text.textContent.split(BREAKS)) widest = Math.max(widest, pen.measureText(word).width);
	}
	return widest + 2 * parseFloat(getComputedStyle(tile.querySelector('button') ?? tile).paddingLeft) + EDGES;
}

/** A picture that is drawn late changes no width. */
function isOfText({ type, addedNodes, removedNodes }: MutationRecord): boolean {
	return type === 'characterData' || [...addedNodes, ...removedNodes].some(isWorded);
}

function isWorded(node: Node): boolean {
	return !(node instanceof Comment) && Boolean(node.textContent?.trim());
}

/** Sets a grid's `--tile` to the width that its longest word needs. The columns are cut to fit English. */
export function widenTiles(grid: HTMLElement): (() => void) | undefined {
	if (locale() === 'en-GB') return undefined;
	const measure = (): void => {
		const widths = [...grid.querySelectorAll(':scope > :is(button, li, label)')].map(widthNeeded);
		grid.style.setProperty('--tile', `${Math.ceil(Math.max(0, ...widths))}px`);
	};
	const observer = new MutationObserver((changes) => changes.some(isOfText) && measure());
	observer.observe(grid, { subtree: true, childList: true, characterData: true });
	measure();
	return () => {
		observer.disconnect();
		grid.style.removeProperty('--tile');
	};
}
