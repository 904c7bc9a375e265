import * as v from 'valibot';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { count, type DataSchemas } from '../../kernel/schema';
import type { SpeechContext } from '../context';
import { diarySystem } from './bring-up';
import { toldToday } from './entries';
import { markDay } from './mark-day';
import { HOWS } from './state';
import { tellDay } from './tell-day';

export { state } from './state';

export const data = {
	diary: () =>
		v.strictObject({
			maxLetters: count,
			mostDaysAhead: count,
			lately: v.strictObject({ told: count, days: count }),
			recall: v.strictObject({ afterDays: count, everyDays: count, notAfterHardDays: count })
		})
} satisfies DataSchemas;

const entry = { note: 'text', wrote: 'boolean' } as const;

export const events = {
	'day.told': {
		about:
			'The player says how their own day went. `note` is its key for `strike_note`, `wrote` whether it has a private line, `again` whether today was told so already, and `days` how many have been told. Of the last few told, `from` is the one before, `run` how many in a row went this way, and `hard_days` how many were hard.',
		fields: {
			...entry,
			how: HOWS,
			again: 'boolean',
			days: 'number',
			from: ['nothing', ...HOWS],
			run: 'number',
			hard_days: 'number'
		}
	},
	'day.marked': {
		about: 'The player marks a day of their own, which is `days` off.',
		fields: { ...entry, days: 'number' }
	},
	'day.came': { about: 'It is a day that the player marked. It follows the greeting.', fields: entry },
	'day.passed': {
		about:
			'A marked day was `days` ago, and has not been asked about. `called` is false if the player did not come on it.',
		fields: { ...entry, days: 'number', called: 'boolean' }
	},
	'day.recalled': {
		about: 'A good day is brought back. It was told `days` ago.',
		fields: { ...entry, days: 'number' }
	}
} as const satisfies EventDefinitions;

export const commands = { tell_day: tellDay, mark_day: markDay };

export const facts = {
	told_today: {
		about: 'The player has said how today went.',
		kind: 'boolean',
		read: (ctx) => toldToday(ctx) !== undefined
	}
} as const satisfies Facts<SpeechContext>;

export const systems = [diarySystem];
