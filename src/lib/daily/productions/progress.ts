import { daysSince } from '../../kernel/calendar/stamps';
import { conditionHolds } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import type { Telling } from '../../speech/director/state';
import type { DailyContext } from '../context';
import type { Production } from './data';
import type { Run, Step } from './state';

// What the company is to do next. Nothing here changes the game.

export interface Next {
	step: Exclude<Step, 'revive' | 'meanwhile'> | 'choose' | 'first_night';
	play: string;
	at: string;
	/** What is to be mended. */
	job?: string;
}

const STAGE = 'stage';

/** `take_call` takes it. The others have a command of their own. */
export function isCall(step: Next['step']): step is Exclude<Step, 'job' | 'revive' | 'meanwhile'> {
	return step !== 'choose' && step !== 'job' && step !== 'first_night';
}

/** One whose pack has gone waits for it, and another can be begun in its place. */
export function underWay({ daily, data }: DailyContext): { run: Run; play: Production } | undefined {
	const run = daily.theatre.current;
	const play = run && own(data.productions, run.play);
	return play && { run, play };
}

export function isTheatreOpen(ctx: DailyContext): boolean {
	return ctx.data.theatre.opensWhen.some((clauses) => conditionHolds(clauses, ctx.lookUp));
}

export function timesOpened({ daily: { theatre } }: DailyContext, play?: string): number {
	const runs = [...theatre.past, ...(theatre.current?.opened ? [theatre.current] : [])];
	return runs.filter((run) => run.play === (play ?? run.play)).length;
}

export function scriptsFound({ daily, data }: DailyContext): string[] {
	return daily.theatre.found.filter((id) => own(data.productions, id));
}

/** A pack's scripts come first, so that its player need not wait a year for them. */
function scriptToFind(ctx: DailyContext): string | undefined {
	const { productions, shipped, theatre }: DailyContext['data'] & { shipped?: DailyContext['data'] } =
		ctx.data;
	const isPacks = (id: string): boolean => shipped !== undefined && !own(shipped.productions, id);
	const unfound = Object.keys(productions).filter(
		(id) => !ctx.daily.theatre.found.includes(id) && conditionHolds(productions[id]!.when ?? [], ctx.lookUp)
	);
	const inHand = scriptsFound(ctx).filter((id) => !timesOpened(ctx, id)).length;
	return unfound.find(isPacks) ?? (inHand < theatre.scriptsInHand ? unfound[0] : undefined);
}

export function nextMend({ daily, data }: DailyContext): string | undefined {
	return Object.keys(data.theatre.mends).find((id) => !daily.theatre.mended.includes(id));
}

export function jobsLeft({ run, play }: { run: Run; play: Production }): string[] {
	return Object.keys(play.jobs).filter((job) => own(run.made, job) === undefined);
}

function stepOf(going: { run: Run; play: Production }): Next['step'] {
	const { told, opened } = going.run;
	const [left, all] = [jobsLeft(going).length, Object.keys(going.play.jobs).length];
	if (opened) return 'verdict';
	if (!told.includes('cast')) return 'cast';
	if (!told.includes('minds')) return 'minds';
	if (!told.includes('rehearsal') && left <= all / 2) return 'rehearsal';
	if (left > 0) return 'job';
	return told.includes('trouble') ? 'first_night' : 'trouble';
}

export function whatIsNext(ctx: DailyContext): Next | undefined {
	const going = underWay(ctx);
	if (going) return { step: stepOf(going), play: going.run.play, at: STAGE };
	const mend = nextMend(ctx);
	if (mend && ctx.daily.theatre.purses >= ctx.data.theatre.mends[mend]!.purses)
		return { step: 'mend', play: '', job: mend, at: STAGE };
	if (!isTheatreOpen(ctx)) return undefined;
	const script = scriptToFind(ctx);
	if (script) return { step: 'found', play: script, at: ctx.data.productions[script]!.found.at };
	return scriptsFound(ctx).length ? { step: 'choose', play: '', at: STAGE } : undefined;
}

/** A short visit has one step every few days. The break is over at once for someone who has stayed. */
export function isOnBreak(ctx: DailyContext): boolean {
	const { steppedOn } = ctx.daily.theatre;
	if (steppedOn === undefined || ctx.lookUp('staying')) return false;
	const going = underWay(ctx);
	const step = going && stepOf(going);
	return (
		daysSince(ctx, steppedOn) <
		ctx.data.theatre.breakDays[step === 'job' || step === 'verdict' ? step : 'usual']
	);
}

export function brokenOff({ speech }: DailyContext): Telling | undefined {
	return speech.unfinished.find(({ scenery }) => scenery?.production);
}

/** Who has each role but the woodcutter's, by its name in lower case. */
export function billing({ run, play }: { run: Run; play: Production }): Record<string, string> {
	const roles = { ...play.cast, [play.contested.role]: run.star ?? play.contested.by[0] };
	return Object.fromEntries(Object.entries(roles).map(([role, actor]) => [role.toLowerCase(), actor]));
}
