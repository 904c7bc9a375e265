import { t } from '../../language';
import { camp, chips, stump } from '../scenery/camp';
import { workTree } from '../scenery/work-tree';
import { maud } from '../puppets/maud';
import { attach, type Piece } from '../paper/piece';
import type { Composition, Cutout, HouseModel } from './model';
import { figure, player, puppetOf } from './people';

const STUMP_X = 4;

/** The axe, stuck head first in the stump. Its mark is where the button goes. */
const stuckAxe: Piece = {
	joint: 'stuck',
	pivot: [0, -22],
	front: [{ at: [-25, -55], size: 0.95, turn: 128, front: [maud()] }],
	mark: { actor: 'stuck', box: [-50, -80, 76, 76] }
};

function clearing(model: HouseModel, people: Cutout[], description: string): Composition {
	const prompter = model.speakers.includes('prompter')
		? [figure('prompter', puppetOf('prompter'), 84, { size: 0.9 })]
		: [];
	return {
		...model,
		view: { width: 222, height: 215 },
		landmark: { front: [camp, { ...workTree(), at: [92, 14], pivot: [0, 0], size: 1 }] },
		cutouts: [
			...prompter,
			...people,
			{ key: 'stump', piece: { ...stump, front: [{ ...chips, at: [4, -18] }] }, x: STUMP_X, size: 1.35 }
		],
		dim: 0,
		snowing: false,
		description
	};
}

const axe: Cutout = { key: 'stuck', piece: stuckAxe, x: STUMP_X };

/** The sets of the opening, in order. */
export const OPENING = {
	stump: (model) => clearing(model, [axe], t('A clearing at dawn. An axe stands in a stump.')),
	arrival: (model) =>
		clearing(
			model,
			[axe, figure('woodcutter', player(model), -82)],
			t('A clearing at dawn. You come to the axe in the stump.')
		),
	pull: (model) =>
		clearing(
			model,
			[axe, figure('woodcutter', attach(player(model), 'arm', { turn: -14 }), -62)],
			t('A clearing at dawn. Your hand is on the axe.')
		),
	pulled: (model) =>
		clearing(
			model,
			[figure('woodcutter', player(model, maud(model.mood)), -52)],
			t('A clearing at dawn. The axe is in your hand, and it has a face.')
		)
} satisfies Record<string, (model: HouseModel) => Composition>;
