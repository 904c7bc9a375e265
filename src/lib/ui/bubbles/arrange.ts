import type { Box, Size } from '../../art/paper/box';
import { own } from '../../kernel/values';
import type { Marks } from '../parts/boxes';
import { obstacles } from '../parts/obstacles';
import { placeBubbles, roomBeside, tailOf, type Wanted } from './placement';

/** In pixels. */
const [LEAST_LETTERS, LEAST_WIDTH] = [14, 150];

/** Returns each bubble to its natural size, for `arrange` to measure after the next layout. */
export function release(sky: HTMLElement): void {
	for (const { style } of bubblesIn(sky)) style.width = style.fontSize = style.maxWidth = '';
}

/** Moves each bubble to its place. Only a line that does not fit needs another layout. */
export function arrange(sky: HTMLElement, figures: Marks): void {
	const elements = bubblesIn(sky);
	const [first] = elements;
	if (!first) return;
	const frame = sky.getBoundingClientRect();
	const taken = [
		...Object.values(figures),
		...[...obstacles].map((element) => {
			const { x, y, width, height } = element.getBoundingClientRect();
			return { x: x - frame.x, y: y - frame.y, width, height };
		})
	];
	const measure = (): Wanted[] => elements.map((element) => wantedBy(element, figures));
	let wanted = measure();
	let boxes = placeBubbles(frame, taken, wanted);
	const isCut = (): boolean => boxes[0]!.height < wanted[0]!.height || Boolean(boxes[0]!.covers);
	// A line that does not fit is set in smaller letters, and failing that in a narrow bubble beside the figures.
	for (const style of isCut() ? tighterStyles(first, roomBeside(frame, taken)) : []) {
		Object.assign(first.style, style);
		boxes = placeBubbles(frame, taken, (wanted = measure()));
		if (!isCut()) break;
	}
	elements.forEach((element, index) => move(element, boxes[index], wanted[index]!.speaker, taken));
}

function bubblesIn(sky: HTMLElement): HTMLElement[] {
	return [...sky.querySelectorAll<HTMLElement>('[data-bubble]')];
}

function tighterStyles(bubble: HTMLElement, beside: number): { fontSize: string; maxWidth: string }[] {
	const natural = parseFloat(getComputedStyle(bubble).fontSize);
	const sizes = new Set([0.88, 0.76, 0.66, 0].map((share) => Math.max(LEAST_LETTERS, natural * share)));
	const widths = beside >= LEAST_WIDTH && beside < bubble.offsetWidth ? ['', `${beside}px`] : [''];
	return widths.flatMap((maxWidth) => [...sizes].map((size) => ({ fontSize: `${size}px`, maxWidth })));
}

function wantedBy(bubble: HTMLElement, figures: Marks): Wanted {
	const speaker = own(figures, bubble.dataset.bubble ?? '');
	const [across = 0, down = 0] = bubble.dataset.offset?.split(',').map(Number) ?? [];
	const offset = speaker && { x: across * speaker.width, y: down * speaker.height };
	return { ...sizeOfWords(bubble), speaker, offset };
}

/** CSS leaves a box at its full width once its text has wrapped, however short the rows are. */
function sizeOfWords(bubble: HTMLElement): Size {
	const rows = [...bubble.querySelectorAll<HTMLElement>('[data-words]')];
	const widest = Math.max(...rows.map((row) => row.offsetWidth + 2 * row.offsetLeft));
	return {
		width: Math.min(widest + 2, bubble.offsetWidth + 1),
		height: bubble.querySelector<HTMLElement>('[data-page]')?.offsetHeight ?? 0
	};
}

function move({ style }: HTMLElement, box: Box | undefined, speaker: Box | undefined, taken: Box[]): void {
	style.visibility = box ? 'visible' : 'hidden';
	if (!box) return;
	const { x: left, y: top, width, height } = box;
	for (const [name, pixels] of Object.entries({ left, top, width, height }))
		style.setProperty(name, `${pixels}px`);
	const tail = speaker && tailOf(box, speaker, taken);
	style.setProperty('--tail', tail ? 'block' : 'none');
	if (!tail) return;
	style.setProperty('--tail-x', `${tail.from.x - left}px`);
	style.setProperty('--tip-x', `${tail.tip.x - left}px`);
	style.setProperty('--tail-length', `${tail.tip.y - tail.from.y}px`);
}
