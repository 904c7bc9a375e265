import { stump } from '../../scene/art/camp';
import type { Composition, HouseModel } from '../model';
import { closeView } from './close-view';
import { axeInStump, figure, player, spoken } from './people';

/** Something that has turned up, shown large on a block between the woodcutter and Maud. */
export function presenting(model: HouseModel): Composition {
	const apart = model.shape === 'human' ? 74 : 104;
	return {
		...closeView(model),
		view: { width: apart + 136, height: 170, centre: (70 - apart) / 2 },
		cutouts: [
			{ key: 'block', piece: stump, size: 1.5 },
			{ key: 'presentlight', y: -70, halo: 105 },
			{ key: 'present', present: model.present, y: -26, size: 0.88 },
			figure('woodcutter', player(model), -apart, { key: model.shape }),
			...(model.axe === 'away' ? [] : [figure('maud', axeInStump(model.mood), 80, { size: 1.1 })])
		],
		dim: 0.3,
		description: `${model.placeName}. On a block before you: ${spoken(model.present)}.`
	};
}
