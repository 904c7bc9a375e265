import { own } from '../../kernel/values';
import { dryHost } from '../../story/dry-host';
import type { StoryHost } from '../../story/functions';
import type { Library } from '../../story/library';
import { copyProgress, startProgress, StoryError, type Option, type Progress } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import { nameOf, WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { readLine } from '../director/delivery';
import { hostFor } from '../director/story-host';

/** A story that goes round in circles is read no further. */
const MOST_CHOICES = 200;

export interface WrittenLine {
	/** A cast id or a role. */
	speaker: string;
	name: string;
	text: string;
	/** It was the player's choice. */
	chosen?: true;
}

interface Rereading {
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
function firstTellingHost(ctx: SpeechContext, id: string): StoryHost {
	const real = hostFor(ctx, {});
	return dryHost({
		...real,
		ask: (question, subject) =>
			question === 'fact' && subject === `seen.${id}` ? 0 : real.ask(question, subject)
	});
}

function linesAfter({ ctx, library, storylet, progress, host }: Rereading, index: number): string[] {
	const trial = copyProgress(progress);
	library.choose(trial, dryHost(host), index);
	const { beats } = library.preview(trial, host);
	return beats.flatMap((beat) => (beat.kind === 'line' ? readLine(ctx, storylet, beat).id : []));
}

/** The branch whose own lines were heard last. One with no lines of its own beats one that was never heard. */
function bestRemembered(reading: Rereading, indexes: number[]): number {
	const branches = indexes.map((index) => linesAfter(reading, index));
	const scores = branches.map((ids) => {
		const its = ids.filter((id) => !branches.every((other) => other.includes(id)));
		return its.length ? Math.max(...its.map((id) => own(reading.ctx.speech.heard, id) ?? -2)) : -1;
	});
	return indexes[scores.indexOf(Math.max(...scores))] ?? 0;
}

function choiceMade(reading: Rereading, options: Option[]): number {
	const texts = options.map(({ text }) => text);
	const place = reading.recorded.findIndex((text) => texts.includes(text));
	if (place >= 0) return texts.indexOf(reading.recorded.splice(0, place + 1).at(-1) ?? '');
	// A menu that comes round again is left by the option that has been taken least.
	const uses = texts.map((text) => reading.taken.filter((other) => other === text).length);
	return bestRemembered(
		reading,
		[...uses.keys()].filter((index) => uses[index] === Math.min(...uses))
	);
}

function* play(reading: Rereading): Generator<WrittenLine> {
	const { ctx, library, storylet, progress, host, taken } = reading;
	const by = (speaker: string, text: string): WrittenLine => ({
		speaker,
		name: nameOf(ctx.data.cast, speaker),
		text
	});
	while (taken.length < MOST_CHOICES) {
		const beat = library.next(progress, host);
		if (beat.kind === 'end') return;
		if (beat.kind === 'line') {
			const { id, speaker = storylet.speaker, text } = readLine(ctx, storylet, beat);
			// Of several tellings in the journal, the last is followed.
			if (progress.beats === 1) reading.recorded.splice(0, reading.recorded.lastIndexOf(text));
			if (!storylet.pickOne || own(ctx.speech.heard, id) !== undefined) yield by(speaker, text);
			continue;
		}
		const index = choiceMade(reading, beat.options);
		const text = beat.options[index]?.text ?? '';
		taken.push(text);
		library.choose(progress, host, index);
		yield { ...by(WOODCUTTER, text), chosen: true };
	}
}

/**
 * A telling, whole and in order. The words come from the story file, so none can be missing. The choices are
 * those that `recorded` (its lines in the journal, oldest first) shows, or else those whose answers were heard.
 */
export function reread(ctx: SpeechContext, id: string, recorded: readonly string[] = []): WrittenLine[] {
	const { library } = ctx;
	const storylet = library?.find(id);
	if (!library || !storylet) return [];
	const [progress, host] = [startProgress(storylet, 1), firstTellingHost(ctx, id)];
	const lines: WrittenLine[] = [];
	try {
		for (const line of play({ ctx, library, storylet, progress, host, recorded: [...recorded], taken: [] })) {
			// ink repeats a choice that is not in brackets.
			const last = lines.at(-1);
			if (!last?.chosen || line.chosen || line.text !== last.text) lines.push(line);
		}
	} catch (error) {
		if (!(error instanceof StoryError)) throw error;
	}
	return lines;
}
