import { flames, stump } from './art/camp';
import { maud } from './art/maud';
import { attach, type Piece } from './art/piece';
import { ghost, sleeper, woodcutter } from './art/woodcutter';
import type { SceneModel, Shape } from './model';
import type { ArtFile } from './lazy-art.svelte';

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
type Fetch = (file: ArtFile, id: string) => Piece | undefined;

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

/** Where the others stand, in order of arrival: clear of the tree and the fire, or close together on the boards. */
const OPEN_MARKS = [110, -132, 184, -196, 244, -250];
const STAGE_MARKS = [72, -76, 118, -120, 196, -196];
/** A full company stands further upstage, and so looks smaller. */
const UPSTAGE = { size: 0.8, marks: [50, -66, 86, -104, 118, 196] };

function roleOf({ roles }: SceneModel, body: string): string | undefined {
	return roles.find((part) => part.body === body)?.role;
}

function dressed(piece: Piece, role: string | undefined, fetch: Fetch): Piece {
	const costume = role && fetch('costumes', role);
	return costume ? attach(piece, 'hat', costume) : piece;
}

function player(model: SceneModel, axe: Piece, fetch: Fetch): Figure[] {
	const { shape, build } = model;
	const own: Partial<Record<Shape, Piece>> = { human: woodcutter(build), asleep: sleeper, ghost };
	let piece = own[shape] ?? fetch('beasts', shape);
	if (!piece) return [];
	const role = roleOf(model, 'woodcutter');
	piece = dressed({ ...piece, mark: { actor: 'woodcutter', box: BOXES[shape] } }, role, fetch);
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

/** Those with a part; between performances, those that have been stood here. */
function mannequinsOf({ roles, lying, performing }: SceneModel): string[] {
	if (performing) return roles.map(({ body }) => body).filter((body) => body.startsWith('mannequin'));
	const standing = lying.find(({ id }) => id === 'MANNEQUIN')?.quantity ?? 0;
	return ['mannequin-1', 'mannequin-2'].slice(0, standing);
}

/** Decides who stands where. Puppets that are still being fetched are left out. */
export function block(model: SceneModel, fetch: Fetch): Figure[] {
	const axe = dressed(maud(model.mood), roleOf(model, 'maud'), fetch);
	const figures = player(model, axe, fetch);
	const handsFree = model.shape === 'asleep' || model.shape === 'ghost';
	if (model.axe === 'ground' || (handsFree && model.axe !== 'away')) {
		const piece: Piece = {
			behind: [{ at: [0, -14], turn: 5, front: [axe] }],
			front: [{ ...stump, size: 0.8 }]
		};
		figures.push({ key: 'maud', actor: 'maud', piece, x: handsFree ? 40 : 30 });
	}
	const mannequins = mannequinsOf(model);
	const others = model.company.length + model.creatures.length + mannequins.length;
	const crowded = model.place === 'stage' && others > (model.shape === 'moose' ? 1 : 3);
	const marks = [...(crowded ? UPSTAGE.marks : model.place === 'stage' ? STAGE_MARKS : OPEN_MARKS)];
	const besideMarks = [figures.length > 1 ? 66 : model.place === 'stage' ? 14 : 34];
	const enter = (
		key: string,
		actor: string,
		piece: Piece | undefined,
		{ stands, hops }: Bearing = {}
	): void => {
		const beside = stands === 'beside' ? besideMarks.shift() : undefined;
		const x = beside ?? marks.shift();
		if (!piece || !x) return;
		const costumed = dressed(piece, roleOf(model, key), fetch);
		figures.push({ key, actor, piece: costumed, x, facesLeft: x > 0, fromWings: !beside, hops });
	};
	for (const { id, kind } of model.creatures) enter(id, kind, fetch('creatures', kind));
	for (const member of model.company) enter(member.id, member.id, fetch('cast', member.id), member);
	for (const body of mannequins) {
		const dummy = fetch('cast', 'mannequin');
		const marked: Piece | undefined = dummy && { ...dummy, mark: { actor: body, box: [-16, -120, 32, 120] } };
		enter(body, body, marked);
	}
	if (!crowded) return figures;
	return figures.map((figure) => ({ ...figure, piece: { size: UPSTAGE.size, front: [figure.piece] } }));
}

/** How wide a view holds every figure, and the stage if it is here. */
export function viewWidth(model: SceneModel, figures: Figure[]): number {
	return 2 * Math.max(model.place === 'stage' ? 182 : 160, ...figures.map(({ x }) => Math.abs(x) + 50));
}
