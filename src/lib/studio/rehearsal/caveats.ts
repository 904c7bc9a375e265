import { placeOf } from '../../daily/threads/stages';
import type { Game } from '../../game/game';
import { caveatsOf } from '../../speech/director/caveats';
import type { Cue, Why } from './cues';

/** What a real game would do otherwise with the storylet that a cue played, given the options taken after it. */
export function caveatsFor({ ctx }: Game, cue: Cue, why: Why | undefined, later: readonly Cue[]): string[] {
	const storylet = ctx.library?.find('storylet' in cue ? cue.storylet : (why?.winner ?? ''));
	if (!storylet || ctx.library?.fileOf(storylet.id)?.pack === undefined) return [];
	const answers = later.slice(
		0,
		[...later, undefined].findIndex((next) => next?.kind !== 'choose')
	);
	const caveats = caveatsOf(ctx, storylet, {
		fields: why?.fields ?? {},
		choices: answers.flatMap((answer) => (answer.kind === 'choose' ? answer.index : [])),
		isStage: placeOf(ctx, storylet.id) !== undefined,
		successor: ctx.data.year.successor.who
	});
	const failed = why?.verdicts
		.find((verdict) => verdict.storylet === storylet)
		?.clauses.filter(({ holds }) => !holds);
	const waits = failed?.map(({ text }) => `"${text}"`).join(' and ');
	return [...(waits ? [`The game holds this back until ${waits}.`] : []), ...caveats];
}
