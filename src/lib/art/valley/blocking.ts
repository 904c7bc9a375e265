import { heightOf, TABLE_X, TREE_FOOT, treeSize } from '../camp/site';
import type { CampModel } from '../camp/model';
import { flames, stump } from '../scenery/camp';
import { AXE_HEAD, maud, onNewHaft } from '../puppets/maud';
import { attach, type Piece } from '../paper/piece';
import { ghost, sleeper, wearing, woodcutter } from '../puppets/woodcutter';
import type { Fetch, SceneModel, Shape } from './model';

/** A puppet, and where it stands. */
export interface Figure {
	/** Changes when one puppet is swapped for another. */
	key: string;
	/** A cast id, a creature's kind or a numbered mannequin. */
	actor: string;
	piece: Piece;
	x: number;
	facesLeft?: boolean;
	/** Walks on and off, where the others fade. */
	fromWings?: boolean;
	hops?: boolean;
}

type Bearing = Pick<SceneModel['company'][number], 'stands' | 'hops'>;

const WOODCUTTER_X = -24;
const SIZES = { wimpy: 0.9, normal: 1, mighty: 1.2 };
const BOXES: Record<Shape, [number, number, number, number]> = {
	human: [-22, -112, 42, 112],
	asleep: [-45, -40, 95, 40],
	ghost: [-24, -116, 50, 108],
	beaver: [-28, -76, 64, 76],
	moose: [-10, -134, 78, 134],
	goose: [-10, -90, 48, 90]
};

/** Where the others stand, in order of arrival: clear of the tree and the fire, or close together on the stage. */
const OPEN_MARKS = [116, -132, 176, -190, 236, -250];
const STAGE_MARKS = [76, -84, 124, 190, -200, 246];
/** In the ferry there is room for one, at the oar. */
const BOAT_MARKS = [-92];
/** Between the chopping tree and the bird table, in place of the first mark. */
const VISITOR_X = 106;
const CREATURE_BOX = [-32, -70, 64, 70] as const;

function dressed(piece: Piece, role: string | undefined, fetch: Fetch): Piece {
	const costume = role && fetch('costumes', role);
	return costume ? attach(piece, 'hat', costume) : piece;
}

function player(model: SceneModel, axe: Piece, fetch: Fetch): Figure[] {
	const { shape, build } = model;
	const own: Partial<Record<Shape, Piece>> = { human: woodcutter(build), asleep: sleeper, ghost };
	let piece = own[shape] ?? fetch('beasts', shape);
	if (!piece) return [];
	if (own[shape])
		piece = wearing(
			piece,
			model.calling.map(({ id }) => fetch('callings', id))
		);
	piece = dressed({ ...piece, mark: { actor: 'woodcutter', box: BOXES[shape] } }, model.costume, fetch);
	const carried = model.axe === 'hand' || model.axe === 'back';
	if (shape === 'human' && model.axe === 'back') piece = attach(piece, 'sling', { front: [axe] });
	else if (carried) piece = attach(piece, 'grip', { front: [axe] });
	if (shape === 'human' && model.otherAxe)
		piece = attach(piece, 'grip', { front: [{ ...maud(), size: 0.75 }] });
	const blaze = model.alight ? [{ ...flames, size: 2.4 }] : [];
	const size = shape === 'human' ? SIZES[build] : 1;
	return [
		{ key: shape, actor: 'woodcutter', piece: { size, behind: blaze, front: [piece] }, x: WOODCUTTER_X }
	];
}

function mannequinsOf({ lying }: SceneModel): string[] {
	const standing = lying.find(({ id }) => id === 'MANNEQUIN')?.quantity ?? 0;
	return ['mannequin-1', 'mannequin-2'].slice(0, standing);
}

/** Decides who stands where. Puppets that are still being fetched are left out. */
export function block(model: SceneModel, fetch: Fetch): Figure[] {
	// Even when it is only an axe, it can be touched.
	const head = { ...maud(model.mood), mark: AXE_HEAD };
	const axe = model.newHaft === 'maud' ? onNewHaft(head) : head;
	const figures = player(model, axe, fetch);
	const handsFree = model.shape === 'asleep' || model.shape === 'ghost';
	if (model.axe === 'ground' || (handsFree && model.axe !== 'away')) {
		const piece: Piece = {
			behind: [{ at: [0, -14], turn: 5, front: [axe] }],
			front: [{ ...stump, size: 0.8 }]
		};
		figures.push({ key: 'maud', actor: 'maud', piece, x: handsFree ? 40 : 30 });
	}
	const afloat = model.doing === 'ferry';
	const marks = [...(afloat ? BOAT_MARKS : model.place === 'stage' ? STAGE_MARKS : OPEN_MARKS)];
	const besideMarks = [figures.length > 1 ? -62 : 24];
	const enter = (
		key: string,
		actor: string,
		piece: Piece | undefined,
		{ stands, hops }: Bearing = {}
	): void => {
		const beside = stands === 'beside' ? besideMarks.shift() : undefined;
		const x = beside ?? marks.shift();
		if (!piece || !x) return;
		figures.push({ key, actor, piece, x, facesLeft: x > 0, fromWings: !beside, hops });
	};
	const marked = (piece: Piece | undefined, mark: Piece['mark']): Piece | undefined =>
		piece && { mark, ...piece };
	if (model.visitor) {
		const piece = fetch('visitors', model.visitor.id);
		marks.shift();
		if (piece) figures.push({ key: 'visitor', actor: 'visitor', piece, x: VISITOR_X, facesLeft: true });
	}
	for (const { id, kind } of afloat ? [] : model.creatures)
		enter(id, kind, marked(fetch('creatures', kind), { actor: kind, box: CREATURE_BOX }));
	for (const member of model.company) {
		const piece = fetch('cast', member.id);
		enter(
			member.id,
			member.id,
			piece && model.newHaft === member.id ? onNewHaft(piece, -1, -17) : piece,
			member
		);
	}
	for (const body of mannequinsOf(model))
		enter(body, body, marked(fetch('cast', 'mannequin'), { actor: body, box: [-16, -120, 32, 120] }));
	return figures;
}

function fixture(actor: string, x: number, width: number, height: number, lift = 0): Figure[] {
	return [
		{ key: actor, actor, x, piece: { mark: { actor, box: [-width / 2, -height - lift, width, height] } } }
	];
}

/** What is drawn wider than its button may be. A touch here counts, unless it lands on something nearer. */
export function sprawls(model: SceneModel): Figure[] {
	const size = timberSize(model);
	return [...fixture('tree', 74, 136 * size, 110 * size, 140 * size), ...fixture('stage', 0, 344, 226)];
}

/** The tree that is felled at the camp makes way for the player's own. */
export function timberSize({ camp }: Pick<SceneModel, 'camp'>): number {
	const week = camp?.tree?.week ?? 0;
	return week < 6 ? 1 : week < 16 ? 0.8 : 0.62;
}

function campFixtures({ tree }: CampModel, sky: number): Figure[] {
	const height = heightOf(tree) * treeSize(tree, sky);
	return [
		...fixture('own_tree', TREE_FOOT[0], Math.max(40, height * 0.6), height, -TREE_FOOT[1]),
		...fixture('table', TABLE_X + 4, 34, 70)
	];
}

/** The scenery that can be touched, as figures with nothing to draw. Under a tall sky, the distance is drawn larger. */
export function fixtures(model: SceneModel, tallSky = false, sky = Infinity): Figure[] {
	const { place, fire, timber, doing, camp } = model;
	if (isJourney(doing)) return [];
	const far = tallSky ? 1.55 : 1;
	return [
		...(timber === 'none' ? [] : fixture('tree', 72, 52 * timberSize(model), 200 * timberSize(model))),
		...(camp ? campFixtures(camp, sky) : []),
		...(fire === 'none' ? [] : fixture('fire', -84, 44, 60)),
		...(place === 'camp' ? fixture('tent', -134, 48, 80) : []),
		...(place === 'camp' ? fixture('glimpse', -80 * far, 36 * far, 25 * far, 84 * far) : []),
		...(place === 'ferry' ? fixture('jetty', 70, 44, 104) : []),
		...(place === 'stage' ? fixture('stage', -146, 56, 190) : [])
	];
}

export function isJourney(doing: string): boolean {
	return doing === 'travel' || doing === 'flee' || doing === 'ferry';
}

/** How wide a view holds every figure, and the stage if it is here. */
export function viewWidth(model: SceneModel, figures: Figure[]): number {
	return 2 * Math.max(model.place === 'stage' ? 182 : 160, ...figures.map(({ x }) => Math.abs(x) + 44));
}

/** How much sky would show all of the player's tree. */
export function viewHeight({ camp }: SceneModel): number {
	return camp?.tree ? heightOf(camp.tree) - TREE_FOOT[1] : 0;
}
