import type { StageModel } from '../../art/scenery/stage-model';
import { underWay } from '../../daily/productions/progress';
import { audience, waysTaken } from '../../daily/productions/view';
import type { Game } from '../../game/game';
import { own } from '../../kernel/values';

/** What the player has built on the stage, and mended of it. */
export function readStage({ ctx }: Game): StageModel {
	const { handiwork, mended } = ctx.daily.theatre;
	const run = underWay(ctx)?.run;
	const built = ctx.fact('memory.ending') ? [] : Object.entries(handiwork);
	const ways = run
		? waysTaken(ctx, run)
		: built.flatMap(([job, way]) => own(ctx.data.handiwork, job)?.ways[way] ?? []);
	// Any other scene is played on a clear stage.
	const scene = ctx.library?.find(ctx.speech.floor?.progress.storylet ?? '')?.scene;
	const isOurs = run !== undefined && scene?.play === run.play;
	return {
		flats: scene && !isOurs ? [] : ways.flatMap(({ shows, fine }) => (shows ? { shows, fine } : [])),
		wears: isOurs ? ways.find(({ wears }) => wears)?.wears : undefined,
		audience: isOurs ? audience(ctx) : [],
		handiwork: Object.keys(handiwork),
		mended: [...mended]
	};
}
