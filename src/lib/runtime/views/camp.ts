import type { CampModel, OrnamentModel, TreeModel } from '../../art/camp/model';
import type { SceneModel } from '../../art/valley/model';
import { placedOrnaments } from '../../daily/ornaments/ornaments';
import { HAFT, kindOf, showing, weekOf } from '../../daily/tree/tree';
import { itemLeftOut } from '../../daily/visitors/leave-out';
import { callerHere } from '../../daily/visitors/meeting';
import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';

/** As it is now, or as it was at the end of an earlier week. */
export function readTreeModel({ ctx }: Game, at?: number): TreeModel | undefined {
	const { tree } = ctx.daily;
	if (!tree) return undefined;
	const week = at ?? weekOf(ctx, tree);
	const made = tree.marks.map(({ mark, stamp }) => ({ mark, week: weekOf(ctx, tree, stamp) }));
	const marks = showing(
		ctx,
		made.filter((mark) => mark.week <= week)
	);
	return { name: tree.name, kind: kindOf(ctx, tree), seed: tree.seed, week, marks };
}

export function ornamentLook({ ctx }: Game, ornament: string): Omit<OrnamentModel, 'place'> {
	const { name, item, looksLike = item, shows, poster } = entry(ctx.data.ornaments, ornament);
	return {
		ornament,
		name,
		poster,
		...(looksLike && !shows ? { item: looksLike } : { present: shows ?? 'parcel' })
	};
}

export function readCampModel(game: Game): CampModel {
	const item = itemLeftOut(game.ctx);
	return {
		tree: readTreeModel(game),
		ornaments: [...placedOrnaments(game.ctx)].map(([place, id]) => ({ ...ornamentLook(game, id), place })),
		leftOut: item ? { item, name: entry(game.ctx.data.items, item).name } : undefined
	};
}

export function readVisitor({ ctx }: Game): SceneModel['visitor'] {
	const id = callerHere(ctx);
	const visitor = id && entry(ctx.data.visitors, id);
	return visitor ? { id, name: visitor.name, speaks: visitor.speaks } : undefined;
}

export function readNewHaft(game: Game): string | undefined {
	return game.fact(`tree_has.${HAFT}`) ? game.fact('companion') : undefined;
}
