import * as v from 'valibot';
import { defineCommand, reject, type CommandName, type Rejection } from '../../kernel/commands';
import type { System } from '../../kernel/system';
import { wordingOf } from '../../story/text/wording';
import type { SpeechContext } from '../context';
import { checkName, giveName } from '../naming/naming';
import { linesBeingSpoken, nextLine } from '../talker/talker';
import { waitingCard } from './ending-card';
import { abort, clearFloor, conclude, inCutscene, isPassing, refreshHolds } from './floor';
import { answer, finishSilently, proceed } from './playback';

const DURING_CUTSCENES: CommandName[] = ['skip', 'hurry', 'dismiss', 'choose', 'rename'];

/** `occasion` is that of the storylets that the command chooses among. */
export function checkStoriesLoaded({ library }: SpeechContext, occasion?: string): Rejection | undefined {
	return library && !(occasion && library.lacksIndex(occasion)) ? undefined : reject('StoriesLoading');
}

const choose = defineCommand({
	about: 'Takes one of the choices that wait, counting from 0. `text` answers a choice that asks for a name.',
	args: v.strictObject({ index: v.pipe(v.number(), v.integer()), text: v.optional(v.string()) }),
	rejections: ['NoChoiceWaiting', 'NoSuchChoice', 'NameTooLong', 'StoriesLoading'],
	check(ctx: SpeechContext, { index, text = '' }) {
		const choices = ctx.speech.floor?.choices;
		if (!choices) return reject('NoChoiceWaiting');
		if (!choices[index]) return reject('NoSuchChoice', { index, last: choices.length - 1 });
		return checkStoriesLoaded(ctx) ?? checkName(ctx, text);
	},
	apply(ctx, { index, text = '' }) {
		const telling = ctx.speech.floor;
		const choice = telling?.choices?.[index];
		if (!telling || !choice) return;
		const record = { ...choice.record, storylet: telling.progress.storylet };
		ctx.emit({ type: 'chose', index, input: choice.input, ...wordingOf(choice), ...{ record } });
		if (choice.input) giveName(ctx, text);
		answer(ctx, telling, index);
	}
});

const skip = defineCommand({
	about: 'Ends a cutscene, with its effects, or sets aside whatever else is being told.',
	args: v.strictObject({}),
	rejections: ['NothingToSkip', 'StoriesLoading'],
	check(ctx: SpeechContext) {
		if (inCutscene(ctx)) return undefined;
		return ctx.speech.floor ? checkStoriesLoaded(ctx) : reject('NothingToSkip');
	},
	apply(ctx) {
		const telling = ctx.speech.floor;
		if (!ctx.library) {
			// Control comes back now; the effects follow when the story files do.
			clearFloor(ctx);
			if (telling) ctx.speech.floor = telling;
			ctx.speech.skipWanted = true;
			return refreshHolds(ctx);
		}
		if (!telling) return;
		if (telling.kind === 'cutscene')
			ctx.emit({ type: 'cue', actor: telling.speaker, animation: 'exit', sound: '', camera: 'wide' });
		if (telling.kind === 'cutscene' || telling.closing || isPassing(telling)) finishSilently(ctx, telling);
		else if (telling.forced) conclude(ctx, telling, false);
		else abort(ctx, telling, 'stopped');
	}
});

const hurry = defineCommand({
	about: 'Moves on from the line being spoken.',
	args: v.strictObject({}),
	rejections: ['NobodySpeaking'],
	check: (ctx: SpeechContext) => (linesBeingSpoken(ctx).length ? undefined : reject('NobodySpeaking')),
	apply(ctx) {
		for (const { actor } of linesBeingSpoken(ctx)) nextLine(ctx, actor);
		if (ctx.playTimers.remaining('director.next') !== undefined) ctx.playTimers.restart('director.next', 0);
	}
});

const dismiss = defineCommand({
	about: 'Puts away the closing card of an ending. On the screen, no time passes until then.',
	args: v.strictObject({}),
	rejections: ['NoCardWaiting'],
	check: (ctx: SpeechContext) => (waitingCard(ctx) ? undefined : reject('NoCardWaiting')),
	apply: proceed
});

/** The player's hold on whatever is being told. */
export const controlSystem: System<SpeechContext> = {
	guard: (ctx, command) =>
		inCutscene(ctx) && !DURING_CUTSCENES.includes(command) ? reject('InCutscene') : undefined
};

export const controlCommands = { choose, skip, hurry, dismiss };
