import { stillOf } from '../../../art/house/stills';
import type { HouseModel } from '../../../art/house/model';
import type { Game } from '../../../game/game';
import { nameOf } from '../../../speech/cast/cast';
import { book, type Chapter, type Page } from '../../../speech/keepsakes/book';
import type { WrittenLine } from '../../../speech/keepsakes/replay';
import { reread } from '../../../speech/keepsakes/reread';
import { noticeOf } from '../../../speech/stage/notices';
import { firstDressing } from '../dressing';

export type { Chapter, Page };

export function bookView(game: Game): { chapters: Chapter[]; hasPlaybill: boolean } {
	return { chapters: book(game.ctx), hasPlaybill: game.fact('visited.stage') };
}

/** `teller` is the name that needs no label on the first line. */
export function readingView(
	{ ctx }: Game,
	id: string,
	recorded?: WrittenLine[]
): { lines: WrittenLine[]; teller?: string } {
	const told = ctx.library?.find(id);
	return {
		lines: reread(ctx, id, recorded),
		teller: told && !told.scene ? nameOf(ctx.data.cast, told.speaker) : undefined
	};
}

export function noticeView({ ctx }: Game, scene: string): string[] {
	return noticeOf(ctx, scene);
}

/** The picture of a tale, scene, monologue or cutscene. Its tags can be read only once its ink has arrived. */
export function stillView({ ctx }: Game, id: string, hasInk: boolean): HouseModel {
	const piece = ctx.library?.find(id);
	return stillOf(id, piece, piece && hasInk ? firstDressing(ctx, piece) : undefined);
}
