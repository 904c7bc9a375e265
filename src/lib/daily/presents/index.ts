import * as v from 'valibot';
import { CANNOT_ACT, whyUnable } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import { defineState } from '../../kernel/mechanic';
import { checkFloor } from '../../speech/conversation/conversation';
import type { DailyContext } from '../context';
import { openPresent, presentHere, presentSystem } from './presents';

export const state = defineState(
	{
		/** What has turned up for this visit, and where it lies. The storylet is chosen once the story files are there. */
		present: v.optional(v.object({ node: v.number(), storylet: v.optional(v.string()) }))
	},
	() => ({})
);

export const commands = {
	open_present: defineCommand({
		about: 'Looks at whatever has turned up here since the last visit.',
		args: noArguments,
		rejections: [...CANNOT_ACT, 'NoPresentHere', 'TellerInDanger', 'AlreadyTelling', 'StoriesLoading'],
		check(ctx: DailyContext) {
			if (!presentHere(ctx)) return reject('NoPresentHere');
			return whyUnable(ctx, 'act') ?? (ctx.fact('in_danger') ? reject('TellerInDanger') : checkFloor(ctx));
		},
		apply: openPresent
	})
};

export const facts = {
	present_here: {
		about: 'Something has turned up here, and has not been looked at.',
		kind: 'boolean',
		read: (ctx) => presentHere(ctx) !== undefined
	}
} as const satisfies Facts<DailyContext>;

export const systems = [presentSystem];
