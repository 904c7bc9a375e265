import { fill } from '../../kernel/values';
import { msg } from '../../kernel/wording';
import { SaveError } from '../database/errors';
import type { Save } from '../database/records';
import { toFormat2 } from './format-2';
import { toFormat3 } from './format-3';

/** Changes a state of one format, in place, into the next. */
export type Migration = (state: Record<string, unknown>, savedAt: number) => void;

/** The first entry turns format 1 into format 2, and so on. Entries are never changed or removed. */
const MIGRATIONS: readonly Migration[] = [
	toFormat2,
	toFormat3,
	// Format 4 also adds the tree, the ornaments and the visitors, which are left out until there are any.
	(state) =>
		Object.assign(state.daily as object, {
			theatre: { found: [], past: [], purses: 0, mended: [], handiwork: {}, cameAt: 0 }
		}),
	// Format 5 adds what `lasting` storylets keep, and what each place has been furnished with. Both may be left out.
	() => {}
];

export const FORMAT = MIGRATIONS.length + 1;

export function refuseNewer(format: number): void {
	if (format <= FORMAT) return;
	throw new SaveError(
		'newer',
		fill(
			msg(
				'It was saved by a newer Heartwood (format {format}; this one reads up to {newest}). Update the game first.'
			),
			{ format, newest: FORMAT }
		)
	);
}

export function migrate(
	state: Record<string, unknown>,
	{ format, savedAt }: Pick<Save, 'format' | 'savedAt'>,
	steps = MIGRATIONS
): void {
	for (const step of steps.slice(format - 1)) step(state, savedAt);
}
