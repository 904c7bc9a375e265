import type { ThingView } from '$lib/world/views/things';

/** "3 logs"; one of a thing is just its name. */
export function amountOf({ quantity, name }: ThingView): string {
	return quantity === 1 ? name : `${quantity} ${name}`;
}

export function kilograms(weight: number): string {
	return `${Math.round(weight * 100) / 100} kg`;
}
