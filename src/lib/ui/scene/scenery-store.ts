import { cutScenery, type Kind, type Order, type Scenery } from '../../art/valley/still-scenery';

/** Enough for the views on either side of this one, and the house's. */
const KEPT = 16;

const kept: { key: string; span: Order['span']; scenery: unknown }[] = [];

const keyOf = ({ kind, subject }: Order): string => kind + JSON.stringify(subject);

/** The narrowest cut that covers the order, since it has the fewest paths to draw. It becomes the last to be dropped. */
function find(order: Order): unknown {
	const [key, { half, passage }] = [keyOf(order), order.span];
	const [best] = kept
		.filter((one) => one.key === key && one.span.half >= half && one.span.passage >= passage)
		.sort(({ span: a }, { span: b }) => a.half + a.passage - b.half - b.passage);
	if (best) kept.push(...kept.splice(kept.indexOf(best), 1));
	return best?.scenery;
}

export function hasScenery(order: Order): boolean {
	return find(order) !== undefined;
}

export function keepScenery(order: Order, scenery: unknown): void {
	if (hasScenery(order)) return;
	kept.push({ key: keyOf(order), span: order.span, scenery });
	if (kept.length > KEPT) kept.shift();
}

/** The same object for as long as it is kept. What was not prepared is cut now, so a picture never has a gap. */
export function sceneryFor<K extends Kind>(order: Order<K>): Scenery<K> {
	if (!hasScenery(order)) keepScenery(order, cutScenery(order));
	return find(order) as Scenery<K>;
}
