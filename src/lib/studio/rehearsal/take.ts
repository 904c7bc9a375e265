import type { Content, Game } from '../../game/game';
import type { TimedEvent } from '../../kernel/events';
import type { Value } from '../../kernel/values';
import { explain } from '../../speech/director/rehearsal';
import { currentTelling } from '../../speech/views';
import { wordingOf, type Wording } from '../../story/text/wording';
import { caveatsFor } from './caveats';
import { follow, hurry, scratchGame, type Cue, type Why } from './cues';
import { findOption } from './options';

export type { Cue, Why };

/** A cue as it was followed, with its place among the cues and what came of it. */
interface Beat {
	cue: Cue;
	place: number;
	events: TimedEvent[];
	/** Of the cue's own event. */
	why?: Why;
	/** Of each storylet that the game began by itself, by its `story.started`. */
	unasked: Map<TimedEvent, Why>;
	/** Where a real game would drop or hold back what was said. */
	caveats: string[];
}

export interface Take {
	/** Each cue that could be followed. */
	beats: Beat[];
	/** The choice that waits at the end, if one does. */
	choices: Wording[];
	/** Where the take stopped, because an option that was taken is no longer offered. */
	lost?: { cue: number; text: string };
	memory: Record<string, Value>;
}

/**
 * Follows cues on a scratch game, from its beginning. The same cues give the same take,
 * so an edit or a changed fact is heard by taking it again.
 */
export function rehearse(
	content: Content,
	facts: Readonly<Record<string, Value>>,
	cues: readonly Cue[],
	seed: number,
	now?: number
): Take {
	const game = scratchGame(content, facts, seed, now);
	const selections = watchSelections(game);
	const menu = (): Wording[] => currentTelling(game.ctx)?.choices?.map(wordingOf) ?? [];
	const beats: Take['beats'] = [];
	let lost: Take['lost'];
	for (const [place, written] of cues.entries()) {
		let cue = written;
		if (cue.kind === 'choose') {
			const options = menu().map(({ text }) => text);
			if (options.length === 0) continue;
			const index = findOption(cue.options, cue.index, options);
			if (index === undefined) {
				lost = { cue: place, text: cue.options[cue.index] ?? '' };
				break;
			}
			cue = { ...cue, index, options };
		}
		if (cue.kind === 'play' && !game.ctx.library?.find(cue.storylet)) continue;
		const beat: Beat = { cue, place, events: [], unasked: new Map(), caveats: [] };
		const steps = follow(game, cue, (why) => {
			beat.why = why;
			selections.delete(cue.kind === 'play' ? cue.storylet : (why.winner ?? ''));
		});
		beat.events = hurry(game, steps, (event) => {
			// Paired as it begins, since the same storylet may be chosen again before the cue is over.
			const why = event.type === 'story.started' && selections.get(event.storylet);
			if (why && selections.delete(event.storylet)) beat.unasked.set(event, why);
			return false;
		});
		beats.push(beat);
	}
	const choices = menu();
	const followed = beats.map(({ cue }) => cue);
	for (const [index, beat] of beats.entries())
		beat.caveats = caveatsFor(game, beat.cue, beat.why, followed.slice(index + 1));
	return { beats, choices, lost, memory: game.ctx.speech.memory };
}

/** How things stood when each storylet was last chosen, which may be well before it is heard. */
function watchSelections({ ctx }: Game): Map<string, Why> {
	const selections = new Map<string, Why>();
	const onChosen: NonNullable<Game['ctx']['onChosen']> = ({ id }, offer) => {
		const { occasion, fields = {} } = offer;
		// An event's offer is narrowed for the director's own purposes; an occasion's, to who is speaking.
		const verdicts = explain(ctx, occasion, fields, occasion in ctx.events ? undefined : offer);
		selections.set(id, { event: occasion, fields, verdicts, winner: id });
	};
	Object.assign(ctx, { onChosen });
	return selections;
}

/** Every selection in a take, in order. */
export function whysOf({ beats }: Take): Why[] {
	return beats.flatMap(({ why, unasked }) => [...(why ? [why] : []), ...unasked.values()]);
}
