import { own } from '../../kernel/values';
import { titleOf } from '../../story/titles';
import { answering, MAUD, nameOf } from '../cast/cast';
import type { SpeechContext } from '../context';
import { resumable } from '../conversation/resume';
import { candidates } from '../director/eligibility';
import { epitaphOf } from '../director/ending-card';
import type { Telling } from '../director/state';
import { taleOffer } from '../tales/storyteller';
import type { SpokenLine } from '../talker/state';
import { linesBeingSpoken } from '../talker/talker';

export { playbill } from '../stage/playbill';

export interface Bubble extends SpokenLine {
	/** From the top middle of the figure, in shares of its size. */
	offset: readonly [number, number];
}

export function bubbles(ctx: SpeechContext): Bubble[] {
	return linesBeingSpoken(ctx).map((line) => ({
		...line,
		offset: own(ctx.data.cast, line.actor)?.offset ?? [0, 0]
	}));
}

export type TellingView = Pick<Telling, 'kind' | 'speaker' | 'cast' | 'choices' | 'prompt'> & {
	storylet: string;
	/** Empty if it has none. */
	title: string;
	/** Its last line has been reached; in a cutscene, the exit is playing. */
	closing: boolean;
	/** Only an ending has one. Its card is up while it is `closing`. */
	epitaph?: string;
	/** The latest value of each of the tags `shadow`, `set` and `prop`. */
	scenery: Partial<Record<string, string>>;
};

function view(ctx: SpeechContext, telling: Telling): TellingView {
	const { kind, speaker, cast, choices, prompt, progress, closing, scenery = {} } = telling;
	const storylet = ctx.library?.find(progress.storylet);
	const title =
		storylet && ['tale', 'monologue', 'scene'].includes(kind) ? titleOf(storylet) : (storylet?.title ?? '');
	return {
		kind,
		speaker,
		cast,
		choices: choices?.map((choice) => ({ ...choice, storylet: progress.storylet })),
		prompt,
		storylet: progress.storylet,
		title,
		closing: Boolean(closing),
		epitaph: epitaphOf(ctx, telling),
		scenery: { ...scenery }
	};
}

/** What has the floor. The fact `in_cutscene` is true a little sooner, while the opening is still loading. */
export function currentTelling(ctx: SpeechContext): TellingView | undefined {
	return ctx.speech.floor && !ctx.speech.skipWanted ? view(ctx, ctx.speech.floor) : undefined;
}

/** What the `resume` command would take up. */
export function unfinishedTelling(ctx: SpeechContext): TellingView | undefined {
	const telling = resumable(ctx);
	return telling && view(ctx, telling);
}

/** Who can be spoken to here, Maud first. `to` is the argument for `talk`. */
export function talkPartners(ctx: SpeechContext): { to: string; name: string; wantsWord: boolean }[] {
	const addressed = Object.keys(ctx.data.cast).filter((id) => id !== MAUD && !ctx.data.cast[id]?.standsInFor);
	return [MAUD, ...addressed].flatMap((to) => {
		const who = answering(ctx, to);
		return who ? { to, name: nameOf(ctx.data.cast, who), wantsWord: ctx.fact(`wants_word.${to}`) } : [];
	});
}

/** The tales that could be told tonight. */
export function tales(ctx: SpeechContext): { storylet: string; title: string; told: boolean }[] {
	return [...candidates(ctx, taleOffer())].map((storylet) => ({
		storylet: storylet.id,
		title: titleOf(storylet),
		told: Boolean(ctx.fact(`seen.${storylet.id}`))
	}));
}
