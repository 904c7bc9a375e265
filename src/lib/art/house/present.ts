import { t, verbatim } from '../../language';
import { stump } from '../scenery/camp';
import { rays } from '../puppets/hand-props';
import { spoken } from '../spoken';
import type { Composition, HouseModel } from './model';
import { closeView } from './close-view';
import { axeInStump, figure, player, puppetOf } from './people';

/** Something that has turned up, shown large on a block between the woodcutter and Maud. */
export function presenting(model: HouseModel): Composition {
	const apart = model.shape === 'human' ? 74 : 104;
	const others = model.speakers.map((actor, index) =>
		actor === 'note'
			? figure(actor, puppetOf(actor, model), 50, { facesLeft: false })
			: figure(actor, puppetOf(actor, model), 132 + index * 56)
	);
	const [left, right] = [-apart - 34, Math.max(104, ...others.map(({ x = 0 }) => x + 42))];
	return {
		...closeView(model),
		view: { width: right - left, height: 170, centre: (left + right) / 2 },
		cutouts: [
			{ key: 'rays', piece: rays, y: -68, halo: 110 },
			{ key: 'block', piece: stump, size: 1.5 },
			{ key: 'present', present: model.present, y: -26, size: 0.88 },
			figure('woodcutter', player(model), -apart, { key: model.shape }),
			...(model.axe === 'away'
				? []
				: [figure('maud', axeInStump(model.mood, model.newHaft), 80, { size: 1.1 })]),
			...others
		],
		dim: 0,
		description: t('{place}. On a block before you: {thing}.', {
			place: model.placeName,
			thing: verbatim(spoken(model.present))
		})
	};
}
