import { t, verbatim } from '../../language';
import type { Composition } from '../house/model';
import { axeInStump } from '../house/people';
import { woodcutter } from '../puppets/woodcutter';
import { describeNature } from '../seasons/describe';
import { natureOn } from '../seasons/nature';
import type { TimeOfYear } from '../seasons/time-of-year';
import type { SceneModel } from '../valley/model';
import { dressedTree, type DrawTrinket } from '.';
import type { CampModel, TreeModel } from './model';
import { heightOf } from './site';

/** Late in the afternoon. */
const HOUR = 0.88;

/** The tree between the woodcutter and the axe, for a picture card. */
export function treePortrait(
	camp: CampModel & { tree: TreeModel },
	timeOfYear: TimeOfYear,
	{ mood, newHaft }: Pick<SceneModel, 'mood' | 'newHaft'>,
	draw: DrawTrinket
): Composition {
	const [{ name, kind, seed }, nature, height] = [camp.tree, natureOn(timeOfYear), heightOf(camp.tree)];
	const apart = Math.max(62, height * 0.42);
	const title = t('{tree_name}, your {tree}.', { tree_name: verbatim(name), tree: kind.name });
	return {
		...{ hour: HOUR, moon: 0, raining: false, terrain: 'meadow', seed, timeOfYear, dim: 0, snowing: false },
		view: { width: 2 * apart + 70, height: Math.max(120, height - 10) },
		cutouts: [
			{ key: 'tree', piece: dressedTree(camp, nature, draw) },
			{ key: 'woodcutter', piece: woodcutter('normal'), x: -apart, size: 0.9 },
			{ key: 'maud', piece: axeInStump(mood && 'fond', newHaft), x: apart, facesLeft: true, size: 0.9 }
		],
		description: `${title} ${describeNature(nature)}`
	};
}
