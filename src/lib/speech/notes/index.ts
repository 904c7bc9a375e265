import * as v from 'valibot';
import { daysSince } from '../../kernel/calendar/stamps';
import { defineCommand, reject } from '../../kernel/commands';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { defineState } from '../../kernel/mechanic';
import { byName, mark } from '../../kernel/schema';
import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';
import { forgetNote, forgettingSystem } from './forget';

export const state = defineState(
	{
		/** What has been noted about the player, by memory key, with the calendar's stamp of the day and the storylet that noted it. */
		notes: byName(v.object({ text: v.string(), stamp: v.number(), storylet: v.optional(v.string()) })),
		/** Notes may have been struck out by a version that left their traces in the journal. */
		strikesUnerased: mark
	},
	() => ({ notes: {} })
);

export const events = {
	'note.struck': { about: 'The player strikes out one of Maud’s notes.' },
	erased: {
		about:
			'A note or the birthday is forgotten. `erasure` says what the journal and the backups must remove.',
		fields: { erasure: 'data' },
		quiet: true
	}
} as const satisfies EventDefinitions;

export const commands = {
	strike_note: defineCommand({
		about:
			'Strikes out something that Maud has noted about you, or a day that you told of or marked. She forgets it.',
		args: v.strictObject({ key: v.string() }),
		rejections: ['NoSuchNote'],
		destructive: true,
		check: ({ speech }: SpeechContext, { key }) =>
			(own(speech.notes, key) ?? own(speech.diary ?? {}, key)) ? undefined : reject('NoSuchNote'),
		apply(ctx, { key }) {
			forgetNote(ctx, key);
			ctx.emit({ type: 'note.struck' });
		}
	})
};

export const facts = {
	noted: {
		about: 'Real days since `note_down` kept that key; -1 if it never did, or the note is struck out.',
		kind: 'number',
		range: [-1, Infinity],
		key: 'text',
		read(ctx, key) {
			const note = own(ctx.speech.notes, key);
			return note ? daysSince(ctx, note.stamp) : -1;
		}
	}
} as const satisfies Facts<SpeechContext>;

export const systems = [forgettingSystem];
