import { t, verbatim } from '../../language';
import { heightOf } from '../camp/site';
import type { Piece } from '../paper/piece';
import { closeView } from './close-view';
import type { Composition, Cutout, HouseModel } from './model';
import { axeOf, figure, player, puppetOf } from './people';

/** The woodcutter at x, with the axe in hand and any other speakers behind. */
function onlookers(model: HouseModel, x: number, others: string[]): Cutout[] {
	const held = model.axe === 'away' ? undefined : axeOf(model);
	return [
		...others.map((actor, index) =>
			figure(actor, puppetOf(actor, model), x - 46 - index * 52, { facesLeft: false })
		),
		figure('woodcutter', player(model, held), x, { key: model.shape })
	];
}

function framing(cutouts: Cutout[], right: number, height: number): Composition['view'] {
	const left = Math.min(-right * 0.9, ...cutouts.map(({ x = 0 }) => x - 34));
	return { width: right - left, height, centre: (left + right) / 2 };
}

/** The player's tree, close to and on level ground. `tree` has its foot at 0, 0. */
export function atTheTree(model: HouseModel, tree: Piece): Composition {
	const height = heightOf(model.camp?.tree);
	const cutouts = [{ key: 'tree', piece: tree }, ...onlookers(model, -96, model.speakers)];
	return {
		...closeView(model),
		view: framing(cutouts, Math.max(62, height * 0.5), Math.max(160, height + 12)),
		site: undefined,
		cutouts,
		dim: 0,
		description: t('{place}. You stand by your tree, {tree_name}.', {
			place: model.placeName,
			tree_name: verbatim(model.camp?.tree?.name ?? '')
		})
	};
}

export function meeting(model: HouseModel, piece: Piece): Composition {
	const { name, speaks = 'visitor' } = model.visitor!;
	const isPerson = model.visitor!.speaks !== undefined;
	const others = model.speakers.filter((actor) => actor !== speaks);
	// A bubble finds its speaker by the mark.
	const marked = { ...piece, mark: piece.mark && { ...piece.mark, actor: speaks } };
	const cutouts = [
		figure(speaks, marked, 62, { size: isPerson ? 1 : 1.2 }),
		...onlookers(model, -50, others)
	];
	return {
		...closeView(model),
		view: framing(cutouts, 124, 176),
		site: undefined,
		cutouts,
		dim: 0,
		description: t('{place}. A visitor is with you: {name}.', { place: model.placeName, name })
	};
}
