import type { Piece } from '../../art/paper/piece';
import { layersOf, sheetMarkup, type Layer } from '../../art/paper/sheets';

type Box = NonNullable<Piece['mark']>['box'];

/** What each element was last drawn from, and a part's own elements by their layers' keys. */
const drawn = new WeakMap<Element, { from: unknown; children?: Map<string, Element> }>();

// Each part is a box 100 units square, so a percentage is a number of units.
const percent = (pair?: readonly number[]): string => pair?.map((units) => `${units}%`).join(' ') ?? '';
const placed = ([x, y, width, height]: Box): string =>
	`position:absolute;left:${x}%;top:${y}%;width:${width}%;height:${height}%`;

/**
 * Brings a part's element up to date with a piece. Elements are kept, so a joint keeps its motion.
 * A picture has some hundreds of parts, and a component for each took a third of the time of mounting the valley.
 */
export function drawPiece(element: HTMLElement, piece: Piece): void {
	const { from, children: earlier } = drawn.get(element) ?? {};
	if (from === piece) return;
	if (piece.joint) element.dataset.joint = piece.joint;
	else delete element.dataset.joint;
	Object.assign(element.style, {
		translate: percent(piece.at),
		transformOrigin: percent(piece.pivot),
		rotate: piece.turn ? `${piece.turn}deg` : '',
		scale: piece.size ?? ''
	});

	const children = new Map(
		layersOf(piece).map((layer) => [layer.key, drawLayer(layer, earlier?.get(layer.key))])
	);
	if (piece.mark) children.set('mark', drawMark(piece.mark, earlier?.get('mark')));
	for (const [key, child] of earlier ?? []) if (!children.has(key)) child.remove();
	// Moving an element restarts its motion, so one that is in its place is left there.
	[...children.values()].forEach((child, index) => {
		if (element.children[index] !== child) element.insertBefore(child, element.children[index] ?? null);
	});
	drawn.set(element, { from: piece, children });
}

function drawLayer(layer: Layer, earlier?: Element): Element {
	if ('sheet' in layer) return drawSheet(sheetMarkup(layer.sheet), earlier);
	if ('part' in layer) {
		// Joints are HTML, not SVG groups, so that the compositor can move them without the main thread.
		const part =
			(earlier as HTMLElement) ?? Object.assign(document.createElement('div'), { className: 'part' });
		drawPiece(part, layer.part);
		return part;
	}
	const image = (earlier as HTMLImageElement) ?? Object.assign(new Image(), { alt: '' });
	if (image.src !== layer.image.url) image.src = layer.image.url;
	image.style.cssText = `${placed(layer.image.box)};max-width:none;pointer-events:none`;
	return image;
}

function drawSheet(markup: string, earlier?: Element): Element {
	const sheet = earlier ?? document.createElementNS('http://www.w3.org/2000/svg', 'svg');
	if (!earlier) sheet.setAttribute('viewBox', '0 0 100 100');
	if (drawn.get(sheet)?.from !== markup) sheet.innerHTML = markup;
	drawn.set(sheet, { from: markup });
	return sheet;
}

function drawMark({ actor, box }: NonNullable<Piece['mark']>, earlier?: Element): Element {
	const mark = (earlier as HTMLElement) ?? document.createElement('div');
	mark.dataset.actor = actor;
	mark.style.cssText = placed(box);
	return mark;
}
