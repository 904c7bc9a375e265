import { own } from '../../kernel/values';
import { dryHost } from '../../story/dry-host';
import type { StoryHost } from '../../story/functions';
import type { Library } from '../../story/library';
import {
	beatsTaken,
	copyProgress,
	startProgress,
	StoryError,
	type Option,
	type Progress
} from '../../story/progress';
import { valuesIn } from '../../story/spoken-line';
import type { Storylet } from '../../story/storylet';
import { wordingOf, type Wording } from '../../story/text/wording';
import { nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { readLine } from '../director/delivery';
import { hostFor } from '../director/story-host';
import { asCastFor } from '../stage/credits';
import type { WrittenLine } from './record';

/** A story that goes round in circles is read no further. */
const MOST_CHOICES = 200;
const MOST_ROUNDS = 3;
const NEVER = -2;

interface ReplayedLine extends WrittenLine {
	/** It has been spoken in this game. */
	heard: boolean;
}

interface Replay {
	ctx: SpeechContext;
	library: Library;
	storylet: Storylet;
	progress: Progress;
	host: StoryHost;
	/** What the journal has of this telling and has not yet been passed, oldest first. */
	recorded: string[];
	taken: string[];
}

/** It changes nothing, and has the story believe that this is its first telling. */
function firstTellingHost(ctx: SpeechContext, { id, scene }: Storylet): StoryHost {
	const real = hostFor(scene ? asCastFor(ctx, id) : ctx, {});
	return dryHost({
		apply: real.apply,
		ask: (question, subject) =>
			question === 'fact' && subject === `seen.${id}` ? 0 : real.ask(question, subject)
	});
}

function linesAfter({ ctx, library, storylet, progress, host }: Replay, index: number): string[] {
	const trial = copyProgress(progress);
	library.choose(trial, dryHost(host), index);
	const { beats } = library.preview(trial, host);
	return beats.flatMap((beat) => (beat.kind === 'line' ? readLine(ctx, storylet, beat).id : []));
}

/** When each branch's own lines were last heard. One with none of its own comes just before one never heard. */
function lastHeard(replay: Replay, options: Option[]): number[] {
	const branches = options.map((_, index) => linesAfter(replay, index));
	return branches.map((ids) => {
		const its = ids.filter((id) => !branches.every((other) => other.includes(id)));
		return its.length ? Math.max(...its.map((id) => own(replay.ctx.speech.heard, id) ?? NEVER)) : NEVER + 1;
	});
}

function choiceMade(replay: Replay, options: Option[]): number {
	const texts = options.map(({ text }) => text);
	const place = replay.recorded.findIndex((text) => texts.includes(text));
	if (place >= 0) return texts.indexOf(replay.recorded.splice(0, place + 1).at(-1) ?? '');
	const heard = lastHeard(replay, options);
	// A menu that comes round again is left by the option taken least, and only at last by one never heard.
	const ranked = texts.map((text, index) => ({
		index,
		at: heard[index] ?? NEVER,
		uses: replay.taken.filter((other) => other === text).length + (heard[index] === NEVER ? MOST_ROUNDS : 0)
	}));
	return ranked.sort((a, b) => a.uses - b.uses || b.at - a.at)[0]?.index ?? 0;
}

function* play(replay: Replay): Generator<ReplayedLine> {
	const { ctx, library, storylet, progress, host, taken } = replay;
	const by = (speaker: string, wording: Wording): WrittenLine => ({
		speaker,
		name: nameOf(ctx.data.cast, speaker),
		...wordingOf(wording)
	});
	let answer = '';
	while (taken.length < MOST_CHOICES) {
		const beat = library.next(progress, host);
		if (beat.kind === 'end') return;
		if (beat.kind === 'line') {
			const { id, speaker = storylet.speaker, bubbles, written } = readLine(ctx, storylet, beat);
			const pattern = library.fileOf(storylet.id)?.patterns.find((pattern) => pattern.id === id);
			const values = pattern && valuesIn(written, pattern.parts);
			const text = bubbles[0]?.text ?? '';
			const heard = own(ctx.speech.heard, id) !== undefined;
			// Of several tellings in the journal, the last is followed.
			if (beatsTaken(progress) === 1) replay.recorded.splice(0, replay.recorded.lastIndexOf(text));
			// ink repeats a choice that is not in brackets.
			if (text !== answer)
				yield* bubbles.map((bubble) => ({
					...by(speaker, bubble),
					line: id,
					...(values && { values }),
					heard
				}));
			answer = '';
			continue;
		}
		const index = choiceMade(replay, beat.options);
		taken.push((answer = beat.options[index]?.text ?? ''));
		library.choose(progress, host, index);
		yield { ...by(WOODCUTTER, beat.options[index] ?? { text: '' }), chosen: true, heard: false };
	}
}

/**
 * Plays a storylet silently, changing nothing. The choices are those that `recorded` (its lines in the journal,
 * oldest first) shows, or else those whose answers were heard. A fault in the story ends it early.
 */
export function replay(
	ctx: SpeechContext,
	library: Library,
	storylet: Storylet,
	recorded: string[],
	host = firstTellingHost(ctx, storylet)
): ReplayedLine[] {
	const progress = startProgress(storylet, 1);
	const lines: ReplayedLine[] = [];
	try {
		for (const line of play({ ctx, library, storylet, progress, host, recorded, taken: [] }))
			lines.push(line);
	} catch (error) {
		if (!(error instanceof StoryError)) throw error;
	}
	return lines;
}

/** The keys that a storylet notes down on the way that it was heard to go. None if it was left unanswered. */
export function notedOnReplay(ctx: SpeechContext, library: Library, storylet: Storylet): string[] {
	const host = firstTellingHost(ctx, storylet);
	const lines = replay(ctx, library, storylet, [], host);
	const answered = lines.slice(lines.findIndex(({ chosen }) => chosen) + 1).some(({ heard }) => heard);
	return answered ? (storylet.notes ?? []).filter((key) => host.ask('recall', key) !== undefined) : [];
}
