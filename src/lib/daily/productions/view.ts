import { dateOfStamp } from '../../kernel/calendar/stamps';
import { own } from '../../kernel/values';
import { nameOf } from '../../speech/cast/cast';
import { listGoods } from '../../world/items/bag';
import type { DailyContext } from '../context';
import type { Way } from './data';
import { theatreHint } from './hints';
import { openJobs } from './jobs';
import {
	isOnBreak,
	isTheatreOpen,
	nextMend,
	scriptsFound,
	timesOpened,
	underWay,
	whatIsNext,
	type Next
} from './progress';
import type { Run, Verdict } from './state';
import { minutesOfBreak } from './steps';

const SEATS = 4;

/** The visitors who were met most lately. */
export function audience({ daily, data }: DailyContext): string[] {
	return Object.entries(daily.visitors ?? {})
		.filter(([id]) => own(data.visitors, id))
		.sort(([, a], [, b]) => b.last - a.last)
		.slice(0, SEATS)
		.map(([id]) => id);
}

/** What has been made for a run, in the order of its jobs. */
export function waysTaken({ data }: DailyContext, run: Run): Way[] {
	const jobs = own(data.productions, run.play)?.jobs ?? {};
	return Object.entries(jobs).flatMap(([id, { ways }]) => own(ways, own(run.made, id) ?? '') ?? []);
}

interface JobView {
	job: string;
	title: string;
	asks: string;
	ways: (Pick<Way, 'label' | 'fine' | 'form' | 'shows'> & { way: string; takes: string })[];
}

export interface Opening {
	play: string;
	title: string;
	verdict: Verdict;
	star: string;
	/** In days since 1970. */
	date: number;
	notice: string[];
}

export interface ProductionView {
	next?: Next;
	/** What to do next, in a sentence. */
	call?: string;
	/** Minutes until the company is back, for someone who stays. */
	breakMinutes?: number;
	current?: { play: string; title: string; about: string; star?: string; done: string[] };
	jobs: JobView[];
	/** Those that could be chosen now. */
	scripts: { play: string; title: string; about: string; revival: boolean }[];
	/** Latest first. */
	past: Opening[];
	takings: { purses: number; next?: { name: string; purses: number }; mended: string[] };
}

export function productionView(ctx: DailyContext): ProductionView {
	const [{ theatre }, { productions, cast }, going] = [ctx.daily, ctx.data, underWay(ctx)];
	const { mends } = ctx.data.theatre;
	const scripts = !going && isTheatreOpen(ctx) ? scriptsFound(ctx) : [];
	const next = whatIsNext(ctx);
	return {
		next,
		call: theatreHint(ctx, 'company', true)?.text,
		breakMinutes: next && isOnBreak(ctx) ? minutesOfBreak(ctx) : undefined,
		current: going && {
			...{ play: going.run.play, title: going.play.title, about: going.play.about },
			star: going.run.star && nameOf(cast, going.run.star),
			done: waysTaken(ctx, going.run).map(({ label }) => label)
		},
		jobs: openJobs(ctx).map(({ id, title, asks, ways }) => ({
			...{ job: id, title, asks },
			ways: Object.entries(ways).map(([way, { label, fine, form, shows, takes }]) => ({
				...{ way, label, fine, form, shows },
				takes: listGoods(ctx, takes)
			}))
		})),
		scripts: scripts
			.map((play) => ({
				play,
				title: productions[play]!.title,
				about: productions[play]!.about,
				revival: timesOpened(ctx, play) > 0
			}))
			.sort((a, b) => Number(a.revival) - Number(b.revival)),
		past: theatre.past.toReversed().flatMap(({ play, star = '', opened, remarks }) => {
			const title = own(productions, play)?.title ?? play;
			const notice = remarks.flatMap(({ text }) => text || []);
			return opened
				? {
						play,
						title,
						verdict: opened.verdict,
						star: nameOf(cast, star),
						date: dateOfStamp(ctx, opened.stamp),
						notice
					}
				: [];
		}),
		takings: {
			purses: theatre.purses,
			next: mends[nextMend(ctx) ?? ''],
			mended: theatre.mended.flatMap((id) => own(mends, id)?.name ?? [])
		}
	};
}
