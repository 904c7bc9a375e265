import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** A stroke is at least this many pixels, which is more than a long touch may slip. */
const STROKE = 16;
const STROKES = 3;

/** For a button: a finger or a mouse that goes to and fro on it runs this in place of its click. */
export function onRub(rubbed: () => void): Attachment<HTMLElement> {
	return (button) => {
		let rub: { turnedAt: number; way: number; strokes: number } | undefined;
		let answered = false;
		// Or the browser would take the first stroke for a scroll.
		button.style.touchAction = 'none';
		const stops = [
			on(button, 'pointerdown', ({ x, y, pointerId }) => {
				[rub, answered] = [{ turnedAt: x + y, way: 0, strokes: 0 }, false];
				if (button.matches(':active')) button.setPointerCapture(pointerId);
			}),
			on(button, 'pointermove', ({ x, y, buttons }) => {
				if (!rub || !buttons) return;
				const moved = x + y - rub.turnedAt;
				if (Math.sign(moved) === rub.way) rub.turnedAt = x + y;
				else if (Math.abs(moved) >= STROKE)
					rub = { turnedAt: x + y, way: Math.sign(moved), strokes: rub.strokes + 1 };
				if (rub.strokes < STROKES) return;
				[rub, answered] = [undefined, true];
				rubbed();
			}),
			on(button, 'click', (event) => answered && event.detail > 0 && event.stopPropagation(), {
				capture: true
			})
		];
		return () => stops.forEach((stop) => stop());
	};
}
