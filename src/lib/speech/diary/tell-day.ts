import * as v from 'valibot';
import { stampToday } from '../../kernel/calendar/stamps';
import { defineCommand } from '../../kernel/commands';
import type { SpeechContext } from '../context';
import { beginHush } from '../director/hush';
import { newKey, toldDays, toldToday, write } from './entries';
import { history } from './history';
import { HOWS } from './state';
import { checkWords, wordsField } from './words';

export const tellDay = defineCommand({
	about:
		'Says how your own day went. `words` is a private line, which no story can read. Told again that day, it is corrected.',
	args: v.strictObject({ how: v.picklist(HOWS), words: v.optional(v.string()) }),
	rejections: ['WordsTooLong'],
	destructive: true,
	check: (ctx: SpeechContext, { words }) => checkWords(ctx, words),
	apply(ctx, { how, words }) {
		const told = toldToday(ctx);
		const again = told?.how === how;
		const { key = newKey(ctx), words: before, ...earlier } = told ?? {};
		const own = wordsField(words ?? before);
		write(ctx, key, { ...earlier, how, stamp: stampToday(ctx), ...own });
		// An answer that is still waiting would be to what has just been corrected.
		if (!again) ctx.speech.queue = ctx.speech.queue.filter(({ fields }) => fields.note !== key);
		// Small talk would tread on the answer.
		if (how === 'hard') beginHush(ctx);
		const { from, run, hard_days } = history(ctx);
		ctx.emit({
			type: 'day.told',
			note: key,
			how,
			again,
			wrote: 'words' in own,
			days: toldDays(ctx).length,
			from: from[0]?.how ?? 'nothing',
			run: run.length,
			hard_days: hard_days.length
		});
	}
});
