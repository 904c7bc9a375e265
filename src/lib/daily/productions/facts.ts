import { BEASTS } from '../../character/forms/state';
import type { Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import { ownTime } from '../../speech/director/own-time';
import type { DailyContext } from '../context';
import { audience } from './view';
import { billing, brokenOff, isOnBreak, timesOpened, underWay, whatIsNext } from './progress';
import { VERDICTS } from './state';
import { latestRun, wayTaken } from './verdict';

const counted = { kind: 'number', range: [0, Infinity] } as const;

function rivals(ctx: DailyContext): [star: string, other: string] {
	const run = latestRun(ctx);
	const by: string[] = own(ctx.data.productions, run?.play ?? '')?.contested.by ?? [];
	const star = run?.star ?? by[0] ?? '';
	return [star, by.find((actor) => actor !== star) ?? ''];
}

/** The weightiest that is for the production, or against it. */
function remark(ctx: DailyContext, sign: number): string {
	const remarks = latestRun(ctx)?.remarks.filter(({ points, text }) => text && points * sign > 0) ?? [];
	return remarks.sort((a, b) => (a.points - b.points) * sign).at(-1)?.text ?? '';
}

export const facts = {
	production: {
		about: 'The play that is in production, from its choosing until its notice; empty if none is.',
		kind: 'productions',
		read: (ctx): string => underWay(ctx)?.run.play ?? ''
	},
	first_night: {
		about: 'The play whose scenes can be performed now; empty if none can.',
		kind: 'productions',
		read(ctx): string {
			const next = underWay(ctx) && whatIsNext(ctx);
			return next?.step === 'first_night' && !isOnBreak(ctx) && !brokenOff(ctx) ? next.play : '';
		}
	},
	star: {
		about: 'Who has the contested role in this production, or had it in the last.',
		kind: 'cast',
		read: (ctx): string => rivals(ctx)[0]
	},
	passed_over: {
		about: 'Who wanted it, and did not get it.',
		kind: 'cast',
		read: (ctx): string => rivals(ctx)[1]
	},
	billed: {
		about: 'Who has been given a role of this production, as `billed.PLAY.ROLE`; empty for any other.',
		kind: 'text',
		key: 'text',
		read(ctx, key): string {
			const going = underWay(ctx);
			const isThis = going && key.startsWith(`${going.run.play}.`);
			return (isThis && own(billing(going), key.slice(going.run.play.length + 1).toLowerCase())) || '';
		}
	},
	made: {
		about:
			'The way in which a job of this production, or the last, was done; empty until it is. Before the first, a job of the main story.',
		kind: 'text',
		key: 'text',
		read: wayTaken
	},
	made_well: {
		about: 'That way was a `fine` one.',
		kind: 'boolean',
		key: 'text',
		read(ctx, job): boolean {
			const jobs = own(ctx.data.productions, latestRun(ctx)?.play ?? '')?.jobs ?? ctx.data.handiwork;
			return own(own(jobs, job)?.ways ?? {}, wayTaken(ctx, job))?.fine ?? false;
		}
	},
	verdict: {
		about: 'How the last first night went.',
		kind: ['none', ...VERDICTS],
		read: ({ daily: { theatre } }) =>
			(theatre.current?.opened ?? theatre.past.at(-1)?.opened)?.verdict ?? 'none'
	},
	praise: {
		about: 'The best thing that the notice has to say; empty if there is none.',
		kind: 'text',
		read: (ctx): string => remark(ctx, 1)
	},
	blame: { about: 'The worst.', kind: 'text', read: (ctx): string => remark(ctx, -1) },
	revival: {
		about: 'This production, or the last, is of a play that had opened before.',
		kind: 'boolean',
		read(ctx): boolean {
			const run = latestRun(ctx);
			return ctx.daily.theatre.past.some((other) => other !== run && other.play === run?.play);
		}
	},
	opened: {
		about: 'How many first nights that play has had.',
		...counted,
		key: 'productions',
		read: (ctx, play): number => timesOpened(ctx, play)
	},
	first_nights: {
		about: 'How many there have been in all.',
		...counted,
		read: (ctx): number => timesOpened(ctx)
	},
	in_the_house: {
		about: 'The visitor who has the best seat at a first night; empty if none has been met.',
		kind: 'visitors',
		read: (ctx): string => audience(ctx)[0] ?? ''
	},
	last_beast: {
		about: 'The beast that the woodcutter has been most lately.',
		kind: ['none', ...BEASTS],
		read(ctx) {
			const since = (beast: string): number => Number(ctx.lookUp(`since.form.changed.${beast}`));
			const been = BEASTS.filter((beast) => ctx.lookUp(`count.form.changed.${beast}`));
			return been.sort((a, b) => since(a) - since(b))[0] ?? 'none';
		}
	},
	staying: {
		about: 'The company takes no breaks, since this visit has gone on so long, or comes after days away.',
		kind: 'boolean',
		read: (ctx): boolean => ownTime(ctx) - ctx.daily.theatre.cameAt >= ctx.data.theatre.stayingSeconds
	}
} as const satisfies Facts<DailyContext>;
