import type { KernelData } from '../context';

export const PHASES = ['day', 'dusk', 'night'] as const;
export type Phase = (typeof PHASES)[number];

export type ValleyTime = KernelData['time'];

export function dayLength({ phaseSeconds }: ValleyTime): number {
	return phaseSeconds.day + phaseSeconds.dusk + phaseSeconds.night;
}

export function dayAt(calendar: ValleyTime, time: number): number {
	return Math.floor(time / dayLength(calendar)) + 1;
}

export function phaseAt(calendar: ValleyTime, time: number): Phase {
	const hour = time % dayLength(calendar);
	if (hour < startOf(calendar, 1, 'dusk')) return 'day';
	return hour < startOf(calendar, 1, 'night') ? 'dusk' : 'night';
}

export function startOf(calendar: ValleyTime, day: number, phase: Phase): number {
	const { phaseSeconds } = calendar;
	const hour = { day: 0, dusk: phaseSeconds.day, night: phaseSeconds.day + phaseSeconds.dusk }[phase];
	return (day - 1) * dayLength(calendar) + hour;
}

/** 0 all through the day whose night has the full moon. */
export function daysToFullMoon(calendar: ValleyTime, time: number): number {
	const { firstFullMoon, moonDays } = calendar;
	return (((firstFullMoon - dayAt(calendar, time)) % moonDays) + moonDays) % moonDays;
}

export function isFullMoon(calendar: ValleyTime, time: number): boolean {
	return phaseAt(calendar, time) === 'night' && daysToFullMoon(calendar, time) === 0;
}
