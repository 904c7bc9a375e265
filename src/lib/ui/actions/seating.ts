import type { Action } from './action';

const SEATS = 8;
const MORE: Action = { id: 'more', label: 'More', icon: 'more', panel: 'more', home: SEATS - 1 };

export type Seating = (Action | undefined)[];

function fit(actions: Action[]): Action[] {
	if (actions.length <= SEATS) return actions;
	const spare = actions.findLast(({ spare }) => spare);
	return spare ? fit(actions.filter((action) => action !== spare)) : [...actions.slice(0, SEATS - 1), MORE];
}

/** Seats the actions, most pressing first. None that was seated before ever moves, and a gap stays a gap. */
export function seat(actions: Action[], before: Seating): Seating {
	const shown = fit(actions);
	const seats: Seating = Array.from({ length: SEATS }, (_, at) =>
		shown.find(({ id }) => id === before[at]?.id)
	);
	const standing = (): Action[] => shown.filter((action) => !seats.includes(action));
	for (const action of standing()) {
		if (action.home !== undefined) seats[action.home] ??= action;
	}
	for (const action of standing()) {
		// A seat that was empty already is safer than one that a thumb may still be aiming at.
		const calm = seats.findIndex((taken, at) => !taken && !before[at]);
		seats[calm < 0 ? seats.indexOf(undefined) : calm] = action;
	}
	return seats;
}
