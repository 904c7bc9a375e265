import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import { capitalise } from '../../kernel/wording';
import { tidy } from '../../story/spoken-line';
import type { SpeechContext } from '../context';

const SENTENCE_START = /(^|(?<!\.)[.!?] )["“(]?$/;

/** One line of plain text. One of which nothing could be seen is blank. */
export function cleanTyped(typed: string): string {
	const line = tidy(typed.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' '));
	return /[^\s\p{Default_Ignorable_Code_Point}]/u.test(line) ? line : '';
}

export function checkName(ctx: SpeechContext, name: string): Rejection | undefined {
	const limit = ctx.data.speech.maxNameLength;
	return [...cleanTyped(name)].length > limit ? reject('NameTooLong', { limit }) : undefined;
}

/** A blank name changes nothing. */
export function giveName(ctx: SpeechContext, typed: string): void {
	const name = cleanTyped(typed);
	if (!name || name === ctx.speech.player) return;
	ctx.emit({ type: 'named', again: ctx.speech.player !== '' });
	ctx.speech.player = name;
}

/** What stands in for a name is a common noun, and needs a capital where it begins a sentence. A given name stays as typed. */
export function withCapitalName<Said extends { text: string }>(
	{ speech, data }: SpeechContext,
	said: Said
): Said {
	const { unnamed } = data.speech;
	if (speech.player || !said.text.includes(unnamed)) return said;
	const text = said.text
		.split(unnamed)
		.reduce(
			(before, after) => before + (SENTENCE_START.test(before) ? capitalise(unnamed) : unnamed) + after
		);
	return { ...said, text };
}

export const namingCommands = {
	rename: defineCommand({
		about: "Changes the woodcutter's name.",
		args: v.strictObject({ name: v.string() }),
		rejections: ['NameEmpty', 'NameTooLong'],
		check: (ctx: SpeechContext, { name }) => (cleanTyped(name) ? checkName(ctx, name) : reject('NameEmpty')),
		apply: (ctx, { name }) => giveName(ctx, name)
	})
};

export const namingFacts = {
	player: {
		about: 'The name that the player gave, or "woodcutter".',
		kind: 'text',
		read: ({ speech, data }) => speech.player || data.speech.unnamed
	},
	named: {
		about: 'The player has given a name.',
		kind: 'boolean',
		read: ({ speech }) => speech.player !== ''
	}
} as const satisfies Facts<SpeechContext>;
