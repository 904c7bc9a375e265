import * as v from 'valibot';
import type { commands } from '../../../lib/daily/camp';
import type { ProductionView } from '../../../lib/daily/productions/view';
import type { Summary } from './summary';

const LATEST = 3;

export const camp: Summary<ReturnType<typeof commands.get_camp.apply>> = {
	about:
		'Your tree or the kinds that could be planted, your ornaments, what each place holds, and this month’s visitors: clues to the new ones, and the names of those `met`.',
	brief: ({ ornaments, places, almanac, ...rest }) => ({
		...rest,
		ornaments: ornaments.map(({ id }) => id),
		places: Object.fromEntries(places.map(({ id, holds }) => [id, holds ?? null])),
		clues: almanac.flatMap(({ clue, met }) => (met ? [] : clue)),
		met: almanac.flatMap(({ met }) => met ?? [])
	})
};

export const production: Summary<ProductionView> = {
	about:
		'What the company is to do next, the scripts in hand, the jobs and their ways, and the latest first nights.',
	brief: ({ past, ...rest }) => ({
		...rest,
		past: past.slice(0, LATEST).map(({ play, title, verdict, star }) => ({ play, title, verdict, star })),
		firstNights: past.length
	}),
	one: {
		argument: 'play',
		schema: v.string(),
		note: 'Asks for the first nights of this one play, with their notices.',
		find({ past, scripts, current }, wanted) {
			const isIt = ({ play }: { play: string }): boolean => play === wanted;
			const nights = past.filter(isIt);
			return nights.length || scripts.some(isIt) || current?.play === wanted ? nights : undefined;
		}
	}
};
