import { clamp } from '../../kernel/values';
import type { Box, Size } from '../../art/paper/box';
import { placeBubbles, type Wanted } from './placement';

/** The tail keeps this far from a bubble's rounded corners. */
const CORNER = 22;
/** In pixels. */
const LEAST_LETTERS = 14;

/** Measures the figures and the bubbles on a stage, and moves each bubble to its place. */
export function arrange(stage: HTMLElement): void {
	const frame = stage.getBoundingClientRect();
	const markers = [...stage.querySelectorAll<HTMLElement>('[data-aloft]')];
	const figures = [...stage.querySelectorAll<HTMLElement>('[data-actor], [data-obstacle]')].map((mark) => {
		const { actor } = mark.dataset;
		const { x, y, width, bottom } = mark.getBoundingClientRect();
		// A marker over someone's head is part of them.
		const marker = markers.find(({ dataset }) => dataset.aloft === actor);
		const top = marker?.getBoundingClientRect().top ?? y;
		return { actor, box: { x: x - frame.x, y: top - frame.y, width, height: bottom - top } };
	});
	const elements = [...stage.querySelectorAll<HTMLElement>('[data-bubble]')];
	const place = (): { wanted: Wanted[]; boxes: (Box | undefined)[] } => {
		const wanted = elements.map((element) => {
			const speaker = figures.find(({ actor }) => actor === element.dataset.bubble)?.box;
			const [across = 0, down = 0] = element.dataset.offset?.split(',').map(Number) ?? [];
			const offset = speaker && { x: across * speaker.width, y: down * speaker.height };
			return { ...shrinkToWords(element), speaker, offset };
		});
		const taken = figures.map(({ box }) => box);
		return { wanted, boxes: placeBubbles(frame, taken, wanted) };
	};
	const [first] = elements;
	if (!first) return;
	first.style.fontSize = '';
	let { wanted, boxes } = place();
	// A line that would be cut short is set in smaller letters, until it is whole.
	const isCut = (): boolean => (boxes[0]?.height ?? 0) < (wanted[0]?.height ?? 0);
	for (
		let size = parseFloat(getComputedStyle(first).fontSize) - 1;
		isCut() && size >= LEAST_LETTERS;
		size--
	) {
		first.style.fontSize = `${size}px`;
		({ wanted, boxes } = place());
	}
	elements.forEach((element, index) => move(element, boxes[index], wanted[index]?.speaker));
}

/** CSS leaves a box at its full width once its text has wrapped, however short the lines are. */
function shrinkToWords(bubble: HTMLElement): Size {
	bubble.style.width = '';
	const rows = [...bubble.querySelectorAll<HTMLElement>('[data-words]')];
	const widest = Math.max(...rows.map((row) => row.offsetWidth + 2 * row.offsetLeft));
	bubble.style.width = `${widest + 2}px`;
	return {
		width: bubble.offsetWidth,
		height: bubble.querySelector<HTMLElement>('[data-page]')?.offsetHeight ?? 0
	};
}

function move({ style }: HTMLElement, box: Box | undefined, speaker: Box | undefined): void {
	style.visibility = box ? 'visible' : 'hidden';
	if (!box) return;
	style.left = `${box.x}px`;
	style.top = `${box.y}px`;
	style.height = `${box.height}px`;
	const towards = speaker ? speaker.x + speaker.width / 2 - box.x : 0;
	const tailed =
		speaker && box.y + box.height <= speaker.y && towards > -CORNER && towards < box.width + CORNER;
	style.setProperty('--tail', tailed ? 'block' : 'none');
	style.setProperty('--tail-x', `${clamp(towards, CORNER, box.width - CORNER)}px`);
}
