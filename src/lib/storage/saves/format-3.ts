type Dated = { day?: number; stamp?: number };

/** The parts of format 2 that change. */
interface Format2 {
	calendar: { today: number; visited?: number[]; elapsed?: number; dates?: number[] };
	speech: {
		seen: Record<string, Dated & { count: number }>;
		notes: Record<string, Dated>;
		tallies: { byKey: object };
		earlier?: object;
		floor?: Telling;
		paused: Telling[];
		unfinished: Telling[];
	};
	daily: { threadsFrom?: number };
	world: { handled: string[] };
}

interface Telling {
	cast: Record<string, string>;
	progress: { beats: number; granted: string[]; prepaid: string[] };
}

/** The story items that the game itself used up, with what they were made into or the storylet that took them. */
const USED_UP = {
	TORN_BEAVER: 'COSTUME_BEAVER',
	TORN_MOOSE: 'COSTUME_MOOSE',
	TORN_GOOSE: 'COSTUME_GOOSE',
	TIN_CROWN: 'COSTUME_QUEEN',
	RIBBON_END: 'thread_gap.gap',
	GUEST_MITTENS: 'thread_lodger.mittens',
	MITTEN_PATTERN: 'thread_lodger.footprints'
};

export function toFormat3(saved: Record<string, unknown>): void {
	const state = saved as unknown as Format2;
	const { speech, world } = state;
	stampDays(state);
	state.daily.threadsFrom = (state.calendar.dates?.length ?? 1) - 1;
	const tellings = [...(speech.floor ? [speech.floor] : []), ...speech.paused, ...speech.unfinished];
	tellings.forEach(shareOutLines);
	const rewards = tellings.flatMap(({ progress }) => [...progress.granted, ...progress.prepaid]);
	const spent = Object.entries(USED_UP).flatMap(([item, by]) =>
		world.handled.includes(by) || speech.seen[by]?.count || rewards.includes(`give ${item}`) ? item : []
	);
	Object.assign(world, { spent });
	// Beginning again cleared the tallies, so such a game may have had a note struck out too.
	if (speech.earlier || ['note.struck', 'birthday.changed'].some((key) => key in speech.tallies.byKey))
		Object.assign(speech, { strikesUnerased: true });
}

/** Who said each line of a scene was not stored, so those so far are shared equally among its cast. */
function shareOutLines(telling: Telling): void {
	const cast = Object.entries(telling.cast);
	const share = telling.progress.beats / cast.length;
	const said = cast.map(([role, actor]) => [role, { [actor.replace(/^mannequin-.*/, 'mannequin')]: share }]);
	if (cast.length) Object.assign(telling, { linesSaid: Object.fromEntries(said) });
}

/** Format 2 stored a running count of days. Each becomes the place of its visit in the list of dates. */
function stampDays({ calendar, speech }: Format2): void {
	const { today, visited = [today], elapsed = 0 } = calendar;
	let total = 0;
	const counts = visited.map((date, index) => {
		const earlier = visited.slice(0, index).filter((other) => other < date);
		return (total += earlier.length ? date - Math.max(...earlier) : Math.min(index, 1));
	});
	// After a clock was set back, the count was short by some days that were not stored.
	const setBack = visited.findIndex((date, index) => date < (visited[index - 1] ?? date));
	const stored = counts.map((count, index) =>
		setBack >= 0 && index >= setBack ? count - total + elapsed : count
	);
	for (const dated of [...Object.values(speech.seen), ...Object.values(speech.notes)]) {
		const { day } = dated;
		delete dated.day;
		if (day !== undefined)
			dated.stamp = Math.max(
				0,
				stored.findLastIndex((count) => count <= day)
			);
	}
	calendar.dates = Math.abs(today - (visited.at(-1) ?? today)) > 1 ? [...visited, today] : visited;
	delete calendar.visited;
	delete calendar.elapsed;
}
