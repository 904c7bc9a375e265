import { stillOf } from '../../../art/house/stills';
import type { HouseModel } from '../../../art/house/model';
import type { Game } from '../../../game/game';
import type { JournalLine } from '../../../game/journal/journal';
import { nameOf } from '../../../speech/cast/cast';
import { book, type Chapter, type Page } from '../../../speech/keepsakes/book';
import { reread, type Reading } from '../../../speech/keepsakes/reread';
import { firstDressing } from '../dressing';

export type { Chapter, Page, Reading };

export function bookView(game: Game): { chapters: Chapter[]; hasPlaybill: boolean } {
	return { chapters: book(game.ctx), hasPlaybill: game.fact('visited.stage') };
}

/** `latest` is the last telling that reached its end, and `teller` the name that needs no label on its first line. */
export function readingsView(
	{ ctx }: Game,
	id: string,
	entries: JournalLine[]
): { readings: Reading[]; latest: number; teller?: string } {
	const told = ctx.library?.find(id);
	const readings = reread(
		ctx,
		id,
		entries.map((entry) => ({ speaker: '', name: '', ...entry }))
	);
	return {
		readings,
		latest: Math.max(
			0,
			readings.findLastIndex(({ brokenOff }) => !brokenOff)
		),
		teller: told && !told.scene ? nameOf(ctx.data.cast, told.speaker) : undefined
	};
}

/** A gathering as it was last told: in its set, with those who spoke. Without a record nobody else is assumed. */
export function gatheringView({ ctx }: Game, id: string, entries: JournalLine[]): HouseModel {
	const opened = entries.findLastIndex(({ opens }) => opens);
	const heard = entries.slice(Math.max(0, opened)).flatMap(({ speaker }) => speaker ?? []);
	const silent = ctx.fact('companion') !== 'maud' && !heard.includes('maud');
	return {
		...stillOf(id, undefined, { set: ctx.library?.find(id)?.gathering ?? '' }),
		speakers: [...new Set(heard)].filter((actor) => actor !== 'maud' && actor !== 'woodcutter'),
		mood: silent ? undefined : 'pleased'
	};
}

/** The picture of a tale, scene, monologue or cutscene. Its tags can be read only once its ink has arrived. */
export function stillView({ ctx }: Game, id: string, hasInk: boolean): HouseModel {
	const piece = ctx.library?.find(id);
	return stillOf(id, piece, piece && hasInk ? firstDressing(ctx, piece) : undefined);
}
