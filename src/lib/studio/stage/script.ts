import type { GameContext, GameData } from '../../game/context';
import type { Game } from '../../game/game';
import { withPack } from '../../game/packs/join-packs';
import type { PackData } from '../../game/packs/pack-data';
import type { TimedEvent } from '../../kernel/events';
import { own, type Value } from '../../kernel/values';
import { isElsewhere } from '../../speech/cast/cast';
import { Library } from '../../story/library';
import type { StoryFile, Storylet } from '../../story/storylet';
import { follow, hurry, scratchGame, type Cue, type Steps } from '../rehearsal/cues';
import type { Take } from '../rehearsal/take';

/** All that the stage needs to play a take. Plain data, since it is sent to another window. */
export interface Script {
	files: readonly StoryFile[];
	pack?: { name: string; data: PackData };
	facts: Record<string, Value>;
	seed: number;
	now?: number;
	/** The last is played in real time, and those before it in none. */
	cues: Cue[];
	/** The id of a line of the last cue, before which nothing is shown. */
	line?: string;
}

const says = (line: string | undefined, event: TimedEvent): boolean =>
	event.type === 'speech' && event.line === line;

/** Up to the line being worked on, if the take has it, and else all of the take. */
export function cuesUpTo({ beats }: Take, line: string | undefined): Pick<Script, 'cues' | 'line'> {
	const last = beats.findLastIndex(({ events }) => events.some((event) => says(line, event)));
	const cues = beats.map(({ cue }) => cue);
	return last < 0 ? { cues } : { cues: cues.slice(0, last + 1), line };
}

/** A game brought to where the watching begins, with what happens just then and the steps that remain. */
export function cueUp(
	shipped: GameData,
	script: Script
): { game: Game; events: TimedEvent[]; steps?: Steps } {
	const { files, pack, facts, seed, now, cues, line } = script;
	const library = new Library(files);
	const game = scratchGame(
		{ data: pack ? withPack(shipped, pack.name, pack.data) : shipped, library },
		facts,
		seed,
		now
	);
	const opening = cues.findLast(({ kind }) => kind !== 'choose');
	for (const [place, cue] of cues.entries()) {
		const storylet = cue === opening && cue.kind === 'play' && library.find(cue.storylet);
		if (storylet) game.act((ctx) => gather(ctx, storylet));
		const steps = follow(game, cue);
		const last = place === cues.length - 1;
		if (last && line) {
			const events = hurry(game, steps, (event) => says(line, event));
			return {
				game,
				events: events.filter(({ t }) => t === events.findLast((event) => says(line, event))?.t),
				steps
			};
		}
		if (last && cue.kind !== 'wait') return { game, events: [], steps };
		hurry(game, steps);
	}
	return { game, events: [] };
}

/** A storylet played by hand is seen where its speaker is, with everyone who has a line. */
function gather(ctx: GameContext, { speaker, voices }: Storylet): void {
	const { world } = ctx;
	if (isElsewhere(ctx, speaker)) world.node = own(world.neighbours, speaker)?.node ?? world.node;
	for (const voice of voices) {
		const neighbour = own(world.neighbours, voice);
		if (neighbour && isElsewhere(ctx, voice)) neighbour.node = world.node;
	}
}
