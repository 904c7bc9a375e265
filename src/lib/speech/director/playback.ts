import { own, setOwn } from '../../kernel/values';
import type { Library, Preview } from '../../story/library';
import { startProgress, StoryError, type Beat, type LineBeat, type Progress } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import { tagValue } from '../../story/tags';
import { wordingOf } from '../../story/text/wording';
import { comesAndGoes, isElsewhere, isPresent } from '../cast/cast';
import type { SpeechContext } from '../context';
import { diarySubjects } from '../diary/history';
import { deliver, deliverTags, keepForTheBook, readLine, type Line } from './delivery';
import { lineLastHeard } from './eligibility';
import {
	announce,
	clearFloor,
	conclude,
	countAsSeen,
	isPassing,
	isStaged,
	refreshHolds,
	takeFloor
} from './floor';
import { beginHush } from './hush';
import { lately, ownTime } from './own-time';
import { recordingHost, recordOption } from './recording';
import { isLineResting } from './rests';
import type { Telling } from './state';
import { hostFor } from './story-host';
import { needsSpeakersHere } from './truth';

/** Looking ahead replays the telling from its top. After this many choices the limit on lines is guard enough. */
const CHOICES_WITH_LOOK_AHEAD = 30;
const NOTHING_AHEAD: Preview = { beats: [], hasEffects: false };

export type Opening = Pick<Telling, 'kind'> &
	Partial<Pick<Telling, 'fields' | 'cast' | 'speaker' | 'forced' | 'backdrop' | 'priority' | 'scenery'>> & {
		/** Of a `pick: one` storylet: say the line with this index, heard lately or not. */
		index?: number;
		/** An earlier attempt, whose rewards are not given again. */
		earlier?: Progress;
		/** A knot or stitch to begin at, in place of the storylet's own. */
		from?: string;
	};

/** Starts a storylet on a free floor, or has it wait there for its file. False if it turns out to have nothing new to say. */
export function begin(
	ctx: SpeechContext,
	storylet: Storylet,
	{ index, earlier, from, ...opening }: Opening
): boolean {
	const telling: Telling = {
		priority: storylet.priority,
		speaker: storylet.speaker,
		progress: startProgress(storylet, ctx.storyRandom.integer(0, 2 ** 30), earlier),
		fields: {},
		voices: [],
		company: storylet.voices?.filter((id) => comesAndGoes(ctx, id) && isPresent(ctx, id)) ?? [],
		cast: {},
		setting: settingOf(ctx),
		startedAt: ownTime(ctx),
		counted: false,
		...opening,
		kind: storylet.cutscene ? 'cutscene' : opening.kind
	};
	if (from) telling.progress.from = from;
	const about = diarySubjects(ctx, storylet, telling.fields);
	if (about.length) telling.about = about;
	if (!ctx.library?.lacksInk(storylet.id)) return open(ctx, storylet, telling, index);
	ctx.speech.awaited = telling;
	return true;
}

/** Plays the first beat of a telling whose ink is there. */
export function open(ctx: SpeechContext, storylet: Storylet, telling: Telling, index?: number): boolean {
	let begun = true;
	guarded(ctx, telling, (library) => {
		// A pool is read for its lines, and a remark to see whether it turns into a conversation.
		const read = storylet.pickOne ?? (isPassing(telling) && storylet.course !== 'straight');
		const { beats: ahead, hasEffects } =
			read || mayFail(library, storylet, telling) ? lookAhead(ctx, library, telling) : NOTHING_AHEAD;
		const picked = storylet.pickOne && pickLine(ctx, storylet, telling, ahead, index);
		if (storylet.pickOne && !picked) return void (begun = false);
		setOwn(ctx.speech.seen, storylet.id, {
			count: 0,
			...own(ctx.speech.seen, storylet.id),
			at: ownTime(ctx)
		});
		if (isPassing(telling) && ahead.at(-1)?.kind === 'choices') telling.kind = 'conversation';
		takeFloor(ctx, telling);
		announce(ctx, telling);
		if (picked) {
			if (hasEffects) runToEnd(ctx, library, telling);
			telling.closing = true;
			if (!deliver(ctx, telling, storylet, picked)) proceed(ctx);
		} else if (telling.kind === 'cutscene') {
			ctx.emit({ type: 'cue', actor: telling.speaker, animation: 'enter', sound: '', camera: 'close' });
			ctx.playTimers.restart('director.next', ctx.data.speech.entranceSeconds);
		} else proceed(ctx);
		if (isPassing(telling)) countAsSeen(ctx, telling);
	});
	return begun;
}

export function settingOf(ctx: SpeechContext): Telling['setting'] {
	return {
		node: ctx.fact('node'),
		form: ctx.fact('form'),
		dead: ctx.fact('dead'),
		...(ctx.fact('in_danger') && { danger: true })
	};
}

/** Plays the next beat of the telling that has the floor. */
export function proceed(ctx: SpeechContext): void {
	const telling = ctx.speech.floor;
	if (!telling) return;
	if (telling.closing) {
		if (isStaged(telling) && !telling.forced) beginHush(ctx);
		return conclude(ctx, telling, true);
	}
	if (telling.choices) return ctx.emit({ type: 'choices', options: telling.choices.map(({ text }) => text) });
	guarded(ctx, telling, (library, storylet) => {
		const host = recordingHost(ctx, telling);
		let beat = library.next(telling.progress, host);
		for (; beat.kind === 'line'; beat = library.next(telling.progress, host)) {
			if (deliver(ctx, telling, storylet, readLine(ctx, storylet, beat))) return;
		}
		const pause = deliverTags(ctx, telling, beat.tags);
		if (beat.kind === 'choices') {
			telling.choices = beat.options.map((option) => ({
				...wordingOf(option),
				input: tagValue(option.tags, 'input') !== undefined,
				record: recordOption(ctx, telling, option)
			}));
			if (isPassing(telling)) telling.kind = 'conversation';
			refreshHolds(ctx);
			return proceed(ctx);
		}
		// The end comes again after the pause, with no tags.
		if (pause) return ctx.playTimers.restart('director.next', pause);
		telling.closing = true;
		if (telling.kind !== 'cutscene') return proceed(ctx);
		ctx.emit({ type: 'cue', actor: telling.speaker, animation: 'exit', sound: '', camera: 'wide' });
		ctx.playTimers.restart('director.next', ctx.data.speech.exitSeconds);
	});
}

export function answer(ctx: SpeechContext, telling: Telling, index: number): void {
	delete telling.choices;
	refreshHolds(ctx);
	guarded(ctx, telling, (library, storylet) => {
		library.choose(telling.progress, recordingHost(ctx, telling), index);
		const early = telling.progress.choices.length <= CHOICES_WITH_LOOK_AHEAD;
		if (early && mayFail(library, storylet, telling)) lookAhead(ctx, library, telling);
		proceed(ctx);
	});
}

/** Applies all that is left of a telling without a word, taking the first of any choices. */
export function finishSilently(ctx: SpeechContext, telling: Telling): void {
	guarded(ctx, telling, (library, storylet) => {
		const passed = telling.closing ? [] : runToEnd(ctx, library, telling);
		keepForTheBook(
			ctx,
			telling,
			storylet,
			passed.map((beat) => readLine(ctx, storylet, beat))
		);
		conclude(ctx, telling, true);
	});
}

export function isDownToLastLine(ctx: SpeechContext, telling: Telling): boolean {
	let last = false;
	guarded(ctx, telling, (library) => (last = lookAhead(ctx, library, telling).beats[1]?.kind === 'end'));
	return last;
}

/** Frees the floor for something more pressing. A passing remark is lost, unless it is `kept`; anything else goes on afterwards. */
export function giveWay(ctx: SpeechContext, kept = false): void {
	const telling = ctx.speech.floor;
	if (!telling) return clearFloor(ctx);
	const stepAside = (): void => {
		if (isPassing(telling) && telling.priority !== 'story' && !kept) return conclude(ctx, telling, false);
		clearFloor(ctx);
		ctx.speech.paused.push(telling);
	};
	// A page may learn that it is a new day before its story files have come.
	if (!ctx.library) return telling.closing ? conclude(ctx, telling, true) : stepAside();
	guarded(ctx, telling, (library) => {
		const over =
			telling.closing ?? (!telling.choices && lookAhead(ctx, library, telling).beats[0]?.kind === 'end');
		if (over) finishSilently(ctx, telling);
		else stepAside();
	});
}

/** Gives the lines that it passes. */
function runToEnd(ctx: SpeechContext, library: Library, telling: Telling): LineBeat[] {
	const host = recordingHost(ctx, telling);
	const lines: LineBeat[] = [];
	let choosing = Boolean(telling.choices);
	for (let beat: Beat | undefined; beat?.kind !== 'end'; choosing = beat.kind === 'choices') {
		if (choosing) library.choose(telling.progress, host, 0);
		beat = library.next(telling.progress, host);
		if (beat.kind === 'line') lines.push(beat);
	}
	return lines;
}

/** If so, looking ahead finds an endless loop now, not after its five thousandth line. A pack may have other faults too. */
function mayFail(library: Library, { id, course }: Storylet, { progress }: Telling): boolean {
	return !course || progress.from !== undefined || library.fileOf(id)?.pack !== undefined;
}

function lookAhead(ctx: SpeechContext, library: Library, telling: Telling): Preview {
	// A pool's line is taken from what is read here.
	const pool = library.find(telling.progress.storylet)?.pickOne;
	return library.preview(telling.progress, pool ? recordingHost(ctx, telling) : hostFor(ctx, telling.fields));
}

/** The least recently heard line, with a seeded draw among equals. */
function pickLine(
	ctx: SpeechContext,
	storylet: Storylet,
	telling: Telling,
	beats: Beat[],
	index?: number
): Line | undefined {
	const written = beats.flatMap((beat) => (beat.kind === 'line' ? readLine(ctx, storylet, beat) : []));
	if (index !== undefined) return written[index];
	const anyone = telling.forced ?? !needsSpeakersHere(ctx, storylet);
	// The pool may have been chosen for a fresh line that its own conditions have now ruled out.
	const rests = (id: string): boolean =>
		!telling.forced &&
		isPassing(telling) &&
		storylet.on.length > 0 &&
		storylet.on.every((occasion) => isLineResting(ctx, storylet, id, occasion));
	const lines = written.filter(
		({ id, speaker = telling.speaker }) => (anyone || !isElsewhere(ctx, speaker)) && !rests(id)
	);
	const oldest = lines.reduce((time, { id }) => Math.min(time, lineLastHeard(ctx, id)), Infinity);
	const mayRepeat =
		telling.forced ??
		(storylet.priority === 'urgent' || telling.kind === 'tale' || telling.kind === 'monologue');
	if (lines.length === 0 || (oldest >= lately(ctx) && !mayRepeat)) return undefined;
	return ctx.storyRandom.pick(lines.filter(({ id }) => lineLastHeard(ctx, id) === oldest));
}

/** A fault in a story file ends that telling and nothing else. */
function guarded(
	ctx: SpeechContext,
	telling: Telling,
	play: (library: Library, storylet: Storylet) => void
): void {
	const { library } = ctx;
	const id = telling.progress.storylet;
	const storylet = library?.find(id);
	if (!library || !storylet) return;
	try {
		play(library, storylet);
	} catch (error) {
		if (!(error instanceof StoryError)) throw error;
		ctx.emit({
			type: 'content.error',
			file: library.fileOf(id)?.path ?? '',
			message: `${id}: ${error.message}`
		});
		conclude(ctx, telling, false);
	}
}
