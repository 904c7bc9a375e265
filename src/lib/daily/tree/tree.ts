import * as v from 'valibot';
import { dateAt, DAY_SECONDS } from '../../kernel/calendar/dates';
import { dateOfStamp, daysSince, stampToday } from '../../kernel/calendar/stamps';
import { defineCommand, reject } from '../../kernel/commands';
import { hash } from '../../kernel/hash';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { checkName, cleanTyped } from '../../speech/naming/naming';
import { CANNOT_POTTER, whyNoPottering } from '../camp/at-camp';
import type { DailyContext } from '../context';
import { onDate, today } from '../threads/days';
import type { TreeKind } from './data';
import type { Tree } from './state';

export const HAFT = 'haft';

/** The week of its life in which a stamp was taken, from 0. */
export function weekOf(ctx: DailyContext, tree: Tree, stamp = stampToday(ctx)): number {
	return Math.max(0, Math.floor((daysSince(ctx, tree.stamp) - daysSince(ctx, stamp)) / 7));
}

/** A tree whose pack has gone looks like the first kind until the pack returns. */
export function kindOf({ data }: DailyContext, { kind }: Tree): TreeKind {
	return own(data.trees, kind) ?? Object.values(data.trees)[0]!;
}

/** The marks that show: a later one takes the place of any earlier in its slot. */
export function showing<Mark extends { mark: string }>({ data }: DailyContext, marks: Mark[]): Mark[] {
	const slotOf = ({ mark }: Mark): string | undefined => own(data.growing.marks, mark)?.slot;
	const latest = new Map(marks.map((mark) => [slotOf(mark), mark]));
	return marks.filter((mark) => !slotOf(mark) || latest.get(slotOf(mark)) === mark);
}

export function hasMark(ctx: DailyContext, mark: string): boolean {
	return showing(ctx, ctx.daily.tree?.marks ?? []).some((one) => one.mark === mark);
}

/** False if there is no such mark. With no tree, nothing happens. */
export function tendTree(ctx: DailyContext, mark: string): boolean {
	const { tree } = ctx.daily;
	if (!own(ctx.data.growing.marks, mark)) return false;
	if (!tree) return true;
	tree.marks.push({ mark, stamp: stampToday(ctx) });
	ctx.emit({ type: 'tree.changed', difference: 'tended', week: weekOf(ctx, tree) });
	return true;
}

/** The first anniversary that finds it old enough, or its own first birthday if that is sooner. */
export function isHaftDue(ctx: DailyContext): boolean {
	const { tree } = ctx.daily;
	if (!tree || hasMark(ctx, HAFT)) return false;
	const planted = dateOfStamp(ctx, tree.stamp);
	const dates = [planted, ...(ctx.calendar.firstMeetingKnown ? [dateOfStamp(ctx, 0)] : [])];
	const oldEnough = planted + ctx.data.growing.haftAfterDays;
	return dates.some((date) => onDate(ctx, oldEnough, dateAt(date * DAY_SECONDS)) <= today(ctx));
}

function kindNamed({ data }: DailyContext, kind: string): string | undefined {
	return Object.keys(data.trees).find((id) => id.toLowerCase() === kind.trim().toLowerCase());
}

export function plantTree(ctx: DailyContext, kind: string, name: string): void {
	const seed = parseInt(hash(`${ctx.world.valley.seed} ${today(ctx)} ${name}`), 36) % 2 ** 30;
	const seenAs = { week: 0, season: ctx.fact('real.season') };
	ctx.daily.tree = { kind, name, seed, stamp: stampToday(ctx), marks: [], rings: [], seenAs };
}

export const plant = defineCommand({
	about: 'Plants your one tree at the camp, and names it. `get_camp` lists the kinds.',
	args: v.strictObject({ kind: v.string(), name: v.string() }),
	rejections: [...CANNOT_POTTER, 'AlreadyPlanted', 'NoSuchTree', 'TreeNeedsName', 'NameTooLong'],
	destructive: true,
	check(ctx: DailyContext, { kind, name }) {
		if (ctx.daily.tree) return reject('AlreadyPlanted', { name: ctx.daily.tree.name });
		if (!kindNamed(ctx, kind)) return reject('NoSuchTree', { kinds: Object.keys(ctx.data.trees).join(', ') });
		return whyNoPottering(ctx) ?? (cleanTyped(name) ? checkName(ctx, name) : reject('TreeNeedsName'));
	},
	apply(ctx, given) {
		const kind = kindNamed(ctx, given.kind)!;
		plantTree(ctx, kind, cleanTyped(given.name));
		ctx.emit({ type: 'tree.planted', sapling: kind });
	}
});

export const growthSystem: System<DailyContext> = {
	on: {
		'visit.started'(ctx) {
			const { tree } = ctx.daily;
			if (!tree) return;
			const [before, week, season] = [tree.seenAs, weekOf(ctx, tree), ctx.fact('real.season')];
			tree.seenAs = { week, season };
			if (week !== before.week || season !== before.season)
				ctx.emit({ type: 'tree.changed', difference: season === before.season ? 'grew' : 'season', week });
		}
	}
};
