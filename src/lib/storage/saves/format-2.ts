import { localTimeOf } from '../device/wall-clock';

/** The parts of format 1 that change. */
interface Format1 {
	options: object;
	clock: { play: number; world: number };
	timers: { name: string; due: number }[];
	playTimers: { name: string; due: number }[];
	speech: object;
	character: object;
}

export function toFormat2(saved: Record<string, unknown>, savedAt: number): void {
	const state = saved as unknown as Format1;
	Object.assign(state.options, { tapToGoOn: true });
	Object.assign(state.speech, { slept: 0, notes: {} });
	Object.assign(state.character, {
		fedUntil: -1,
		rewards: { clock: 0, taken: 0, owed: 0, repeats: {}, paidAt: {} }
	});
	// Nobody knows when they first met, so the calendar begins on the day of the last save.
	const now = localTimeOf(savedAt);
	const today = Math.floor((now - 4 * 3600) / 86_400);
	Object.assign(state, {
		calendar: {
			origin: now - state.clock.play,
			south: false,
			today,
			visited: [today],
			firstMeetingKnown: false,
			elapsed: 0,
			daysAway: 0
		},
		daily: { agenda: { left: [], fulfilled: false } }
	});
	// A tale now holds the survival clock, so it ticks on the play clock.
	const tick = state.timers.find(({ name }) => name === 'tale.tick');
	if (!tick) return;
	state.timers = state.timers.filter((timer) => timer !== tick);
	state.playTimers.push({ ...tick, due: tick.due - state.clock.world + state.clock.play });
	state.playTimers.sort((a, b) => a.due - b.due);
}
