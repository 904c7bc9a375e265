/** Red, green and blue, each from 0 to 255. */
export type Colour = number[];

export function channels(hex: string): Colour {
	return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

export function blend(from: Colour, to: Colour, share: number): Colour {
	return from.map((value, index) => Math.round(value + (to[index]! - value) * share));
}

export function hexOf(colour: Colour): string {
	return `#${colour.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
