import * as v from 'valibot';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { defineState } from '../../kernel/mechanic';
import type { System } from '../../kernel/system';
import type { DailyContext } from '../context';
import { companion, placeOf } from './stages';
import { readerFor, standingOf, STATUSES } from './standing';

export { data } from './data';

export const state = defineState(
	{
		/** The stamp of the day when a game was begun again, or last played before there were threads. It has missed no earlier date. */
		threadsFrom: v.optional(v.number())
	},
	() => ({})
);

export const events = {
	'festival.held': {
		about: 'A festival’s gathering has been told, on its day or late.',
		fields: { festival: 'text' }
	}
} as const satisfies EventDefinitions;

/** Reads a fact about the stage that is being told, or is lying ready. */
function ofThisStage(ctx: DailyContext, name: string): number {
	const { floor } = ctx.speech;
	const place =
		placeOf(ctx, floor?.progress.storylet ?? '') ?? placeOf(ctx, ctx.daily.present?.storylet ?? '');
	const standing = place && standingOf(ctx, place.id);
	return standing ? Number(readerFor(ctx, standing, standing.next?.ripens ?? Infinity)(name)) : 0;
}

export const facts = {
	companion: {
		about: 'Who keeps the woodcutter company: `maud`, or her successor once she has gone.',
		kind: 'cast',
		read: companion
	},
	thread: {
		about:
			'Where a thread stands. It is `alive` from its first stage to its last, and `waiting` while set aside.',
		kind: STATUSES,
		key: 'threads',
		read: (ctx, id) => standingOf(ctx, id)?.status
	},
	thread_late: {
		about: 'In a thread’s stage: real days since it ripened.',
		kind: 'number',
		range: [0, Infinity],
		read: (ctx): number => ofThisStage(ctx, 'thread_late')
	},
	thread_days_to_date: {
		about: 'In a dated thread’s stage: real days until its date. It is 0 on the day, and negative after it.',
		kind: 'number',
		read: (ctx): number => ofThisStage(ctx, 'thread_days_to_date')
	}
} as const satisfies Facts<DailyContext>;

const festivalSystem: System<DailyContext> = {
	on: {
		'story.ended'(ctx, { storylet, completed }) {
			const festival = placeOf(ctx, storylet)?.stage.festival;
			if (festival && completed) ctx.emit({ type: 'festival.held', festival });
		}
	}
};

export const systems = [festivalSystem];
