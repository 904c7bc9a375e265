import { clauseHolds } from '../../kernel/conditions';
import { own, type Value } from '../../kernel/values';
import { dryHost } from '../../story/dry-host';
import { startProgress, StoryError } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import { comesAndGoes, MAUD, nameOf } from '../cast/cast';
import type { SpeechContext } from '../context';
import { castScene } from '../stage/casting';
import { readLine } from './delivery';
import type { Fields } from './state';
import { hostFor } from './story-host';
import { needsSpeakersHere } from './truth';

// A rehearsal plays a storylet whatever stands in its way. These tell its writer what a real game would do instead.

type Supposed = Record<string, Value>;

interface Rehearsed {
	fields: Fields;
	choices: readonly number[];
	/** It is a stage of a thread. */
	isStage: boolean;
	/** The companion after Maud. */
	successor: string;
}

const MOST_CHOICES = 30;

/** Who has lines when these facts are supposed, and the options are taken as before. Nobody, if it would not be offered. */
function speakersIf(
	ctx: SpeechContext,
	storylet: Storylet,
	fields: Fields,
	choices: readonly number[],
	supposed: Supposed
): string[] {
	const { library } = ctx;
	const rulesOut = storylet.when.some(
		(clause) => clause.fact in supposed && !clauseHolds(clause, supposed[clause.fact])
	);
	if (rulesOut || !library) return [];
	const real = hostFor(ctx, fields);
	const host = dryHost({
		apply: real.apply,
		ask: (question, name) =>
			own(supposed, question === 'recall' ? `memory.${name}` : String(name)) ?? real.ask(question, name)
	});
	const [progress, speakers] = [startProgress(storylet, 0), new Set<string>()];
	try {
		while (progress.choices.length < MOST_CHOICES) {
			const beat = library.next(progress, host);
			if (beat.kind === 'end') break;
			if (beat.kind === 'line') speakers.add(readLine(ctx, storylet, beat).speaker ?? storylet.speaker);
			else
				library.choose(
					progress,
					host,
					Math.min(choices[progress.choices.length] ?? 0, beat.options.length - 1)
				);
		}
	} catch (error) {
		// The rehearsal itself shows the fault.
		if (!(error instanceof StoryError)) throw error;
	}
	return [...speakers];
}

/** Whether the game calls this speaker to the spot. */
function isFetched(ctx: SpeechContext, storylet: Storylet, who: string, isStage: boolean): boolean {
	const calls = storylet.scene !== undefined || storylet.on.includes('production') || isStage;
	return calls && !own(ctx.data.cast, who)?.item;
}

/** Each way in which a real game would drop or hold back lines of this storylet. */
export function caveatsOf(
	ctx: SpeechContext,
	storylet: Storylet,
	{ fields, choices, isStage, successor }: Rehearsed
): string[] {
	const speaks = (who: string, supposed: Supposed): boolean =>
		speakersIf(ctx, storylet, fields, choices, supposed).includes(who);
	const caveats: string[] = [];
	for (const who of new Set([storylet.speaker, ...storylet.voices])) {
		if (!comesAndGoes(ctx, who) || !needsSpeakersHere(ctx, storylet)) continue;
		const name = nameOf(ctx.data.cast, who);
		// Someone is spoken to, and chatters, only where they are.
		const sought = who === storylet.speaker && storylet.on.every((on) => on === 'talk' || on === 'chatter');
		if (!isFetched(ctx, storylet, who, isStage)) {
			if (!sought && speaks(who, { [`here.${who}`]: false }))
				caveats.push(
					`While ${name} is elsewhere, the game holds this back or leaves out their lines. Ask for "here.${who}", in "when" or round those lines.`
				);
		} else if (isStage && speaks(who, { [`here.${who}`]: false, [`met.${who}`]: false }))
			caveats.push(
				`${name} comes for this only once the player has met them. Until then their lines are left out.`
			);
	}
	const gone = { companion: successor, 'memory.ending': 'written' };
	if (!storylet.force && !storylet.cutscene && speaks(MAUD, gone))
		caveats.push(
			storylet.speaker === MAUD && !isStage
				? 'Maud is its speaker, so the game holds it back while she is out of reach, and for good after the ending in which she goes.'
				: `Maud’s lines are left out while she is out of reach, and after the ending in which she goes. Ask for "companion" to write them twice.`
		);
	return [...caveats, ...missingCostumes(ctx, storylet)];
}

function missingCostumes(ctx: SpeechContext, { scene }: Storylet): string[] {
	const parts = scene ? castScene(ctx, scene) : [];
	return parts.flatMap(({ role, costume, hasCostume }) =>
		hasCostume ? [] : `The playbill offers this scene only when the player has ${costume}, for ${role}.`
	);
}
