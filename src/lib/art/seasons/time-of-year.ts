import type { Season } from '../../kernel/calendar/dates';

/** Where the player's year has got to, as plain data. */
export interface TimeOfYear {
	season: Season;
	/** From 1 to 92. */
	day: number;
	/** The Guest has gone, so that a spring can be a real one. */
	thawed: boolean;
}
