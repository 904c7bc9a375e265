import type { Frame } from './frame';
import type { SceneModel } from './model';
import { bankScale, halfView, passage, roundUp } from './sightlines';
import type { Kind, Order } from './still-scenery';

export type Orders = { [K in Kind]: Order<K> };

/** The slow scenery that a view of the valley shows in this frame. */
export function ordersFor(model: SceneModel, frame: Pick<Frame, 'width' | 'unit'>): Orders {
	const { seed, timeOfYear } = model;
	const terrain = model.doing === 'ferry' ? 'lake' : model.terrain;
	const span = { half: halfView(frame), passage: passage(model) };
	const bankSpan = { ...span, half: roundUp(span.half / bankScale(frame.unit)) };
	return {
		land: { kind: 'land', subject: { terrain, seed, timeOfYear }, span },
		banks: { kind: 'banks', subject: timeOfYear, span: bankSpan },
		tree: { kind: 'tree', subject: timeOfYear, span: { half: 0, passage: 0 } }
	};
}
