import * as v from 'valibot';
import { changeMeter } from '../../character';
import { CANNOT_HANDLE, whyUnable } from '../../character/being/able';
import { lineage } from '../../character/vocation/classes';
import { noArguments } from '../../kernel/arguments';
import { stampToday } from '../../kernel/calendar/stamps';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import { entry, own } from '../../kernel/values';
import { shortfall } from '../../world/items/bag';
import { giveItem } from '../../world/items/give';
import { useUp, whyShort } from '../../world/items/pack';
import type { Goods } from '../../world/items/state';
import type { DailyContext } from '../context';
import type { Job, Way } from './data';
import { brokenOff, isOnBreak, jobsLeft, underWay } from './progress';
import { CANNOT_CALL, whyNoCall } from './steps';
import { tell } from './tell';

/** The play of the main story, whose jobs are in handiwork.yaml. */
export const MAIN_PLAY = 'winter_guest';

export interface OpenJob extends Job {
	id: string;
	play: string;
	/** What the hamper holds while a beast is wanted for it. */
	hamper?: Goods;
	/** The main story's next scene is better put off until it is done. */
	needed?: boolean;
}

export const isBeastJob = ({ ways }: Job): boolean => Object.values(ways).every(({ form }) => form);

/** The jobs that could be done next: those of the production once it is cast, or those of the scene to come. */
export function openJobs(ctx: DailyContext): OpenJob[] {
	const going = underWay(ctx);
	if (going) {
		const { run, play } = going;
		const left = run.told.includes('cast') ? jobsLeft(going) : [];
		return left.map((id) => ({ ...play.jobs[id]!, id, play: run.play, hamper: ctx.data.theatre.hamper }));
	}
	if (ctx.fact('memory.ending')) return [];
	return Object.entries(ctx.data.handiwork).flatMap(([id, job]) =>
		!own(ctx.daily.theatre.handiwork, id) && conditionHolds(job.when, ctx.lookUp)
			? { ...job, id, play: MAIN_PLAY }
			: []
	);
}

/** What stands in the way besides its materials. */
export function whyWayShut(ctx: DailyContext, way: Way): Rejection | undefined {
	const { data } = ctx;
	if (way.class && !lineage(ctx).includes(way.class))
		return reject('WayNeedsClass', { class: entry(data.classes, way.class).name });
	if (way.building && !ctx.lookUp(`camp_has.${way.building}`))
		return reject('WayNeedsBuilding', {
			building: entry<{ name: string }>(data.buildings, way.building).name
		});
	return undefined;
}

/** The way that is named, or the only one, or the one for the woodcutter's shape. */
function wayOf(ctx: DailyContext, job: Job, named?: string): string | undefined {
	const ids = Object.keys(job.ways);
	if (named !== undefined) return ids.find((id) => id === named);
	return ids.length === 1 ? ids[0] : ids.find((id) => job.ways[id]?.form === ctx.fact('form'));
}

export const doJob = defineCommand({
	about:
		'Does one of the jobs that `get_production` lists, in one of its ways. A job with one way, or one for each beast, needs none named.',
	args: v.strictObject({ job: v.string(), way: v.optional(v.string()) }),
	rejections: [
		...CANNOT_HANDLE,
		...CANNOT_CALL,
		...[
			'NoSuchJob',
			'NoSuchWay',
			'WayNeedsClass',
			'WayNeedsBuilding',
			'WrongShape',
			'MissingMaterials',
			'FinishTalkingFirst'
		]
	],
	check(ctx: DailyContext, args) {
		const job = openJobs(ctx).find(({ id }) => id === args.job);
		if (!job) return reject('NoSuchJob');
		const way = job.ways[wayOf(ctx, job, args.way) ?? ''];
		if (!way) return reject('NoSuchWay', { ways: Object.keys(job.ways).join(', ') });
		if (brokenOff(ctx)) return reject('FinishTalkingFirst');
		if (way.form && way.form !== ctx.fact('form'))
			return reject('WrongShape', { beast: ctx.data.forms[way.form].name });
		// A beast does not last, so it never waits for the company.
		const waits = job.play !== MAIN_PLAY && !way.form;
		return (
			whyUnable(ctx, way.form ? 'act' : 'hands') ??
			whyWayShut(ctx, way) ??
			whyShort(ctx, way.takes) ??
			whyNoCall(ctx, job.at, waits)
		);
	},
	apply(ctx, args) {
		const { theatre } = ctx.daily;
		const job = openJobs(ctx).find(({ id }) => id === args.job)!;
		const way = wayOf(ctx, job, args.way)!;
		const { takes, form, fine, points = fine ? 1 : -1, notice } = job.ways[way]!;
		useUp(ctx, takes);
		// It makes the woodcutter hungry, and never starving.
		if (!form) changeMeter(ctx, 'hunger', -Math.min(ctx.data.theatre.jobHunger, ctx.fact('hunger') / 2));
		if (job.play === MAIN_PLAY) theatre.handiwork[job.id] = way;
		else {
			theatre.current!.made[job.id] = way;
			theatre.current!.remarks.push({ points, text: notice ?? '' });
			theatre.steppedOn = stampToday(ctx);
		}
		ctx.emit({ type: 'job.done', play: job.play, job: job.id, way, fine });
		tell(ctx, 'job', job.play, job.id, way);
	}
});

/** What the hamper has that the woodcutter lacks for a beast's job. A meal that is already eaten counts. */
export function hamperHolds(ctx: DailyContext): Goods {
	const job = openJobs(ctx).find((one) => one.hamper && isBeastJob(one));
	const lacking = Object.entries(shortfall(ctx.world.pack, job?.hamper ?? {}));
	const eaten = (item: string): number =>
		ctx.data.items[item]?.use?.monster ? ctx.fact('monster_meals') : 0;
	return Object.fromEntries(
		lacking.flatMap(([item, count]) => (count > eaten(item) ? [[item, count - eaten(item)]] : []))
	);
}

export const openHamper = defineCommand({
	about:
		'At the stage, takes from the hamper what will bring on a beast that a job is waiting for. Once a valley day.',
	args: noArguments,
	rejections: [...CANNOT_HANDLE, ...CANNOT_CALL, 'HamperEmpty'],
	check(ctx: DailyContext) {
		if (!Object.keys(hamperHolds(ctx)).length || ctx.lookUp('today.hamper.opened'))
			return reject('HamperEmpty');
		return whyUnable(ctx, 'hands') ?? whyNoCall(ctx, 'stage', false);
	},
	apply(ctx) {
		for (const [item, count] of Object.entries(hamperHolds(ctx))) giveItem(ctx, item, count);
		ctx.emit({ type: 'hamper.opened' });
	}
});

/** The company is back, or the job is the main story's, which never waits. */
export function canStart(ctx: DailyContext, job: OpenJob): boolean {
	return job.play === MAIN_PLAY || !isOnBreak(ctx);
}
