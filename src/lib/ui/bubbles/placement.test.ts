import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Box } from '../../art/paper/box';
import { holds, overlaps } from '../parts/boxes';
import { placeBubbles, tailOf } from './placement';

const frame = { width: 400, height: 400 };
const speaker = { x: 180, y: 250, width: 40, height: 100 };

describe('placing bubbles', () => {
	it('centres a bubble over its speaker, with room for the tail', () => {
		expect(placeBubbles(frame, [speaker], [{ width: 200, height: 60, speaker }])).toEqual([
			{ x: 100, y: 176, width: 200, height: 60 }
		]);
	});

	it('moves a bubble by its offset', () => {
		const bubble = { width: 200, height: 60, speaker, offset: { x: 20, y: -30 } };
		expect(placeBubbles(frame, [speaker], [bubble])[0]).toMatchObject({ x: 120, y: 146 });
	});

	it('stacks a second bubble above the first', () => {
		const bubble = { width: 300, height: 60, speaker };
		expect(placeBubbles(frame, [speaker], [bubble, bubble])[1]).toMatchObject({ x: 50, y: 108 });
	});

	it('cuts short a bubble that is taller than the sky', () => {
		const [box] = placeBubbles(frame, [speaker], [{ width: 380, height: 500, speaker }]);
		expect(box).toEqual({ x: 10, y: 8, width: 380, height: 228 });
	});

	it('leaves out a later bubble that has no room', () => {
		const bubble = { width: 380, height: 200, speaker };
		expect(placeBubbles(frame, [speaker], [bubble, bubble])[1]).toBeUndefined();
	});

	it('never covers a figure or another bubble, and never leaves the frame', () => {
		const between = (min: number, max: number) => fc.integer({ min, max });
		const figure = fc.record({
			x: between(0, 360),
			y: between(120, 300),
			width: between(10, 90),
			height: between(10, 100)
		});
		const line = fc.record({ width: between(40, 384), height: between(30, 600), by: between(0, 5) });
		const property = fc.property(fc.array(figure), fc.array(line, { minLength: 1 }), (figures, lines) => {
			const wanted = lines.map(({ by, ...size }) => ({ ...size, speaker: figures[by] }));
			const boxes = placeBubbles(frame, figures, wanted).filter((box): box is Box => Boolean(box));
			expect(boxes.length).toBeGreaterThan(0);
			for (const box of boxes) {
				expect([...figures, ...boxes].filter((other) => overlaps(box, other))).toEqual([box]);
				expect(Math.min(box.x, box.y, 400 - box.x - box.width, 400 - box.y - box.height)).toBeGreaterThan(0);
			}
		});
		fc.assert(property, { seed: 8, numRuns: 500 });
	});
});

describe('a bubble’s tail', () => {
	const bubble = { x: 100, y: 100, width: 200, height: 60 };
	const low = { x: 190, y: 260, width: 30, height: 40 };

	it('reaches down to its speaker’s head', () => {
		expect(tailOf(bubble, low, [low])).toEqual({ from: { x: 205, y: 160 }, tip: { x: 205, y: 259 } });
	});

	it('slants past an axe that is held over the speaker', () => {
		const axe = { x: 185, y: 175, width: 42, height: 42 };
		const { from, tip } = tailOf(bubble, low, [low, axe])!;
		expect(holds(low, tip)).toBe(true);
		expect(from.x).toBeGreaterThan(axe.x + axe.width);
	});

	it('is left off when it could only point at someone else', () => {
		expect(tailOf(bubble, low, [low, { x: 60, y: 175, width: 280, height: 42 }])).toBeUndefined();
	});
});
