import type { Context } from '../context';
import type { Facts } from '../facts';
import type { System } from '../system';
import { dayAt, dayLength, daysToFullMoon, isFullMoon, phaseAt, PHASES } from './valley-days';

/** Tells of the phase that the survival clock has reached since `before`, if it is another. */
export function announcePhase(ctx: Context, before: number): void {
	const calendar = ctx.data.time;
	const from = phaseAt(calendar, before);
	const to = phaseAt(calendar, ctx.clock.world);
	if (from === to && dayAt(calendar, before) === dayAt(calendar, ctx.clock.world)) return;
	if (from !== to) ctx.emit({ type: 'phase.changed', from, to });
	if (isFullMoon(calendar, ctx.clock.world)) ctx.emit({ type: 'moon.full' });
}

export const timeSystem: System<Context> = {
	everySecond: (ctx) => announcePhase(ctx, ctx.clock.world - 1)
};

export const timeFacts = {
	day: {
		about: 'The number of the day, from 1.',
		kind: 'number',
		range: [1, Infinity],
		read: ({ data, clock }) => dayAt(data.time, clock.world)
	},
	phase: {
		about: 'The part of the day.',
		kind: PHASES,
		read: ({ data, clock }) => phaseAt(data.time, clock.world)
	},
	time_of_day: {
		about: 'Seconds since dawn.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ data, clock }) => clock.world % dayLength(data.time)
	},
	full_moon: {
		about: 'It is night and the moon is full.',
		kind: 'boolean',
		read: ({ data, clock }) => isFullMoon(data.time, clock.world)
	},
	days_to_full_moon: {
		about: 'Days until the full moon; 0 on the day itself.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ data, clock }) => daysToFullMoon(data.time, clock.world)
	},
	minutes_played: {
		about: 'Minutes of play in this game, absences left out.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ clock }) => clock.play / 60
	}
} as const satisfies Facts<Context>;
