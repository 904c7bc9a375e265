import * as v from 'valibot';
import { defineCommand, reject } from '../../kernel/commands';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { defineState } from '../../kernel/mechanic';
import { byName } from '../../kernel/schema';
import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';

export const state = defineState(
	{
		/** What has been noted about the player, by memory key, with the calendar's count of days. */
		notes: byName(v.object({ text: v.string(), day: v.number() }))
	},
	() => ({ notes: {} })
);

export const events = {
	'note.struck': { about: 'The player strikes out one of Maud’s notes.' }
} as const satisfies EventDefinitions;

export const commands = {
	strike_note: defineCommand({
		about: 'Strikes out something that Maud has noted about you. She forgets it.',
		args: v.strictObject({ key: v.string() }),
		rejections: ['NoSuchNote'],
		check: ({ speech }: SpeechContext, { key }) =>
			own(speech.notes, key) ? undefined : reject('NoSuchNote'),
		apply(ctx, { key }) {
			delete ctx.speech.notes[key];
			delete ctx.speech.memory[key];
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
		read({ speech, calendar }, key) {
			const note = own(speech.notes, key);
			return note ? calendar.elapsed - note.day : -1;
		}
	}
} as const satisfies Facts<SpeechContext>;
