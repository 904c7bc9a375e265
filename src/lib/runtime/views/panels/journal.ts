import type { Game } from '../../../game/game';
import type { GameData } from '../../../game/context';
import type { JournalLine } from '../../../game/journal/journal';
import { MAUD, nameOf, WOODCUTTER } from '../../../speech/cast/cast';

const ALWAYS_LISTED = [MAUD, WOODCUTTER, 'prompter'];

/** Those whose lines the journal can be narrowed to. */
export function speakersView(game: Game): { id: string; name: string }[] {
	return Object.entries(game.ctx.data.cast)
		.filter(([id]) => ALWAYS_LISTED.includes(id) || game.fact(`met.${id}`))
		.map(([id, { name }]) => ({ id, name }));
}

/** Whether a storylet says one line at a time. */
export function isRemark({ ctx }: Game, storylet: string): boolean {
	return Boolean(ctx.library?.find(storylet)?.pickOne);
}

/** Maud says it as herself, so it can go on a picture card. */
export function isMaudsLine({ cast }: GameData, line: Pick<JournalLine, 'speaker' | 'name'>): boolean {
	return line.speaker === MAUD && line.name === nameOf(cast, MAUD);
}
