import * as v from 'valibot';
import { noArguments } from '../../kernel/arguments';
import { defineCommand } from '../../kernel/commands';
import { count, text, type DataSchemas } from '../../kernel/schema';
import type { DailyContext } from '../context';
import { callSheet } from './call-sheet';

export { facts } from './facts';

const hand = v.strictObject({ empty: text, signed: text });

export const data = {
	year: (idIn) =>
		v.strictObject({
			callSheet: v.strictObject({
				notice: count,
				birthday: text,
				anniversary: text,
				hands: v.strictObject({ maud: hand, successor: hand }),
				marked: text,
				keepsakes: v.record(v.string(), idIn('items'))
			})
		})
} satisfies DataSchemas;

export const commands = {
	get_call_sheet: defineCommand({
		about: 'Reads what is coming, soonest first. Each entry has a `date` and a `title`.',
		args: noArguments,
		rejections: [],
		reads: true,
		apply: (ctx: DailyContext) => callSheet(ctx)
	})
};
