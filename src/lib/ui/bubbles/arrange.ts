import { clamp } from '../../kernel/values';
import { placeBubbles, type Box } from './placement';

/** The tail keeps this far from a bubble's rounded corners. */
const CORNER = 22;

/** Measures the figures and the bubbles on a stage, and moves each bubble to its place. */
export function arrange(stage: HTMLElement): void {
	const frame = stage.getBoundingClientRect();
	const figures = [...stage.querySelectorAll<HTMLElement>('[data-actor]')].map((mark) => {
		const { x, y, width, height } = mark.getBoundingClientRect();
		return { actor: mark.dataset.actor, box: { x: x - frame.x, y: y - frame.y, width, height } };
	});
	const elements = [...stage.querySelectorAll<HTMLElement>('[data-bubble]')];
	const wanted = elements.map((element) => {
		const speaker = figures.find(({ actor }) => actor === element.dataset.bubble)?.box;
		const [across = 0, down = 0] = element.dataset.offset?.split(',').map(Number) ?? [];
		const offset = speaker && { x: across * speaker.width, y: down * speaker.height };
		const height = element.querySelector<HTMLElement>('[data-words]')?.offsetHeight ?? 0;
		return { width: element.offsetWidth, height, speaker, offset };
	});
	const boxes = placeBubbles(
		frame,
		figures.map(({ box }) => box),
		wanted
	);
	elements.forEach((element, index) => move(element, boxes[index], wanted[index]?.speaker));
}

function move({ style }: HTMLElement, box: Box | undefined, speaker: Box | undefined): void {
	style.visibility = box ? 'visible' : 'hidden';
	if (!box) return;
	style.left = `${box.x}px`;
	style.top = `${box.y}px`;
	style.height = `${box.height}px`;
	const towards = speaker ? speaker.x + speaker.width / 2 - box.x : 0;
	const tailed = speaker && box.y + box.height <= speaker.y && towards > -CORNER && towards < box.width + CORNER;
	style.setProperty('--tail', tailed ? 'block' : 'none');
	style.setProperty('--tail-x', `${clamp(towards, CORNER, box.width - CORNER)}px`);
}
