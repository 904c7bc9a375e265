// Every count of real days is worked out from the list of dates that the device has shown, and none is stored.
// So when later dates show that one was wrong, all the counts correct themselves.

/** 1 January 2024, in days since 1970. An earlier date is a clock that was reset: the game did not exist. */
const EARLIEST_DATE = 19_723;

export interface DayCounts {
	/** For each date in the list, real days since the first meeting. It never falls. */
	days: number[];
	/** The places in the list of the dates that are taken to be right. */
	trusted: Set<number>;
	/** The date of the first meeting. */
	firstDate: number;
	/** How many different days have been played. */
	visits: number;
}

interface Link {
	index: number;
	date: number;
	before?: Link;
}

/** The longest run of dates that never goes back. Of equal runs it takes the newest, with the latest dates before it. */
function trustedDates(dates: readonly number[]): number[] {
	const earliest = dates.some((date) => date >= EARLIEST_DATE) ? EARLIEST_DATE : -Infinity;
	// The runs of each length, by their last links, whose dates fall.
	const runs: Link[][] = [];
	dates.forEach((date, index) => {
		if (date < earliest) return;
		const length = runs.findLastIndex((ends) => ends.at(-1)!.date <= date) + 1;
		const before = runs[length - 1]?.find((end) => end.date <= date);
		(runs[length] ??= []).push({ index, date, before });
	});
	const indexes: number[] = [];
	// One earlier date is not enough to overrule the first meeting's.
	for (let link = runs.length > 1 ? runs.at(-1)?.at(-1) : runs[0]?.[0]; link; link = link.before)
		indexes.push(link.index);
	return indexes.reverse();
}

function count(dates: readonly number[]): DayCounts {
	const indexes = trustedDates(dates);
	const [trusted, first, last] = [new Set(indexes), indexes[0] ?? 0, indexes.at(-1) ?? 0];
	const firstDate = dates[first]! - first;
	const days: number[] = [];
	dates.forEach((date, index) => {
		// A wrong date stands for the next day. A clock that has only just been set back stands for no time.
		const setBack = index > last && date < dates[index - 1]!;
		days.push(trusted.has(index) ? date - firstDate : (days.at(-1) ?? -1) + Number(!setBack));
	});
	for (let index = last - 1; index >= 0; index--) days[index] = Math.min(days[index]!, days[index + 1]!);
	return { days, trusted, firstDate, visits: new Set(days).size };
}

const counted = new WeakMap<readonly number[], DayCounts>();

/** The result is kept with the list, so a list must be replaced and never changed. */
export function dayCounts(dates: readonly number[]): DayCounts {
	let counts = counted.get(dates);
	if (!counts) counted.set(dates, (counts = count(dates)));
	return counts;
}
