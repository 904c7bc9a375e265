import type { ThingView } from '$lib/world/views/things';
import { locale, t } from '../../../language';

type Pile = Pick<ThingView, 'quantity' | 'name'>;

/** "1 log", "3 logs". It is put as the game would put it, and so is traced to the item's own plural forms. */
export function countOf({ quantity, name }: Pile): string {
	const inEnglish = `${quantity} ${name}`;
	return t(inEnglish);
}

/** "3 logs"; one of a thing is just its name. */
export function amountOf(pile: Pile): string {
	return pile.quantity === 1 ? t(pile.name) : countOf(pile);
}

export function stepsOf(done: number, count: number): string {
	return t('{done} of {count} steps', { done, count });
}

/** From 0, January. */
export function monthName(month: number): string {
	return new Date(Date.UTC(2000, month)).toLocaleDateString(locale(), { month: 'long', timeZone: 'UTC' });
}

/** "tomorrow", "in 3 days", or below 0 "3 days ago". */
export function daysAway(days: number): string {
	return new Intl.RelativeTimeFormat(locale(), { numeric: 'auto' }).format(days, 'day');
}
