import { callSheet, type Call } from '../../../daily/call-sheet/call-sheet';
import type { Stage } from '../../../daily/threads/data';
import { standings } from '../../../daily/threads/schedule';
import { toldOn } from '../../../daily/threads/stages';
import type { Game } from '../../../game/game';
import { own } from '../../../kernel/values';
import { MAUD } from '../../../speech/cast/cast';
import type { Storylet } from '../../../story/storylet';
import { titleOf } from '../../../story/titles';

export type { Call };

/** A thread, and the telling at which the book opens for it. */
interface Told {
	title: string;
	storylet: string;
}

export interface CallSheetView {
	hand: 'maud' | 'successor';
	empty: string;
	signed: string;
	player: string;
	coming: Call[];
	requests: Call[];
	/** `last` is the title of the stage that was told last. */
	inHand: (Told & { last: string })[];
	/** In the order in which they were kept. `shows` is drawn where there is no `keepsake`. */
	kept: (Told & { keepsake?: string; shows: string })[];
}

/** Of these stages' storylets, the one that was heard last. */
function lastTold({ ctx }: Game, stages: Stage[]): Storylet | undefined {
	const heard = stages.flatMap(({ tells }) => tells).filter((id) => own(ctx.speech.seen, id)?.count);
	const at = (id: string): number => own(ctx.speech.seen, id)?.at ?? 0;
	return ctx.library?.find(heard.sort((a, b) => at(a) - at(b)).at(-1) ?? '');
}

function festivalsKept(game: Game): CallSheetView['kept'] {
	const { threads, year } = game.ctx.data;
	return Object.values(threads)
		.flatMap(({ title, stages }) => stages.map((stage) => ({ title, stage })))
		.filter(({ stage }) => stage.festival && toldOn(game.ctx, stage) > -Infinity)
		.sort((a, b) => toldOn(game.ctx, a.stage) - toldOn(game.ctx, b.stage))
		.flatMap(({ title, stage }) => {
			const told = lastTold(game, [stage]);
			const keepsake = own(year.callSheet.keepsakes, stage.festival ?? '');
			return told ? { title, storylet: told.id, keepsake, shows: told.shows ?? '' } : [];
		});
}

export function callSheetView(game: Game): CallSheetView {
	const calls = callSheet(game.ctx);
	const hand = game.fact('companion') === MAUD ? 'maud' : 'successor';
	return {
		hand,
		...game.ctx.data.year.callSheet.hands[hand],
		player: game.ctx.speech.player,
		coming: calls.filter(({ kind }) => kind !== 'request'),
		requests: calls.filter(({ kind }) => kind === 'request'),
		inHand: standings(game.ctx).flatMap(({ status, thread }) => {
			const told = status === 'alive' && lastTold(game, thread.stages);
			return told ? { title: thread.title, storylet: told.id, last: titleOf(told) } : [];
		}),
		kept: festivalsKept(game)
	};
}
