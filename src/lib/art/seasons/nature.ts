import type { Season } from '../../kernel/calendar/dates';
import { ALMANAC, type Amount, type Dye, type Sprig } from './almanac';
import { blend, channels, type Colour } from './colour';
import type { TimeOfYear } from './time-of-year';

/** How the valley looks on one day of the year. */
export interface Nature extends Record<Amount, number> {
	season: Season;
	/** How far through its season the day is, from 0 to 1. */
	progress: number;
	/** A false spring, with pinned blossom, until the story brings the thaw. */
	sham: boolean;
	dyes: Record<Dye, Colour>;
	sprig: Sprig;
}

const LONGEST_SEASON = 92;
/** The snow that lies all through a false spring. */
const STUBBORN_SNOW = 0.12;
/** How much is in the air, day after day. Eleven days, so that no weekday keeps the same weather. */
const GUSTS = [0.7, 0.4, 1, 0, 0.5, 1, 0.8, 0, 0, 0.6, 0.3];

function calculate({ season, day, thawed }: TimeOfYear): Nature {
	const { amounts, dyes, sprigs } = ALMANAC[season];
	const progress = (day - 1) / (LONGEST_SEASON - 1);
	const [half, share] = progress < 0.5 ? [0, progress * 2] : [1, progress * 2 - 1];
	const amount = (name: Amount): number => {
		const [from = 0, to = 0] = amounts[name]?.slice(half) ?? [];
		return from + (to - from) * share;
	};
	const dyed = Object.entries(dyes).map(([name, dye]) => {
		const [from = '', to = from] = typeof dye === 'string' ? [dye] : dye.slice(half);
		return [name, blend(channels(from), channels(to), share)];
	});
	const sham = season === 'spring' && !thawed;
	return {
		season,
		progress,
		sham,
		leaves: amount('leaves'),
		turned: amount('turned'),
		blossom: amount('blossom'),
		litter: amount('litter'),
		snow: sham ? STUBBORN_SNOW : amount('snow'),
		peaks: amount('peaks'),
		ice: amount('ice'),
		sun: amount('sun'),
		drift: amount('drift') * GUSTS[day % GUSTS.length]!,
		dyes: Object.fromEntries(dyed) as Nature['dyes'],
		sprig: sprigs[Math.min(2, Math.floor(progress * 3))]!
	};
}

const known = new Map<string, Nature>();

/** The same day gives the same object, so that scenery which depends on it is cut only once. */
export function natureOn(time: TimeOfYear): Nature {
	const key = `${time.season} ${time.day} ${time.thawed}`;
	if (!known.has(key)) known.set(key, calculate(time));
	return known.get(key)!;
}
