import { isFurnished } from '../../art/camp/model';
import { isBuiltOn } from '../../art/scenery/stage-model';
import { block, isJourney, viewHeight, viewWidth } from '../../art/valley/blocking';
import { frameOf } from '../../art/valley/frame';
import type { Fetch, SceneModel } from '../../art/valley/model';
import { ordersFor } from '../../art/valley/orders';
import { siteOf, standingScenery } from '../../art/valley/scenery';
import type { Order } from '../../art/valley/still-scenery';
import { isCached } from '../../runtime/offline/cached';
import type { View } from '../../runtime/views/view';
import { DRAWING_FILES, loadDrawings, shownPacks, type DrawingFile } from '../pictures/drawings.svelte';
import { cutInBackground } from './background-cutter';
import { hasScenery, keepScenery } from './scenery-store';

/** In pixels, about the most that the meters and the ground in front take of the window's height. */
const FRAMING = 320;
/** After this long the valley is shown with what has arrived. */
const LONGEST_WAIT_MS = 3000;
/** Few first steps of a journey take longer. */
const USUAL_STEP_SECONDS = 13;

async function prepareScenery(order: Order): Promise<void> {
	const scenery = hasScenery(order) ? undefined : await cutInBackground(order);
	if (scenery) keepScenery(order, scenery);
}

/** What a view needs, found by setting it up with blank drawings in a frame that is, if anything, too wide. */
function needsOf(scene: SceneModel): { files: DrawingFile[]; orders: Order[] } {
	const files: DrawingFile[] = shownPacks().length ? ['packs'] : [];
	const note: Fetch = (file) => {
		files.push(file);
		return {};
	};
	standingScenery(siteOf(scene), undefined, note);
	const horizon = Math.max(innerHeight - FRAMING, innerHeight * 0.45);
	const frame = frameOf(innerWidth, horizon, 0, viewWidth(scene, block(scene, note)), viewHeight(scene));
	const { camp } = scene;
	if (isBuiltOn(scene.stage)) files.push('flats');
	if (isFurnished(camp)) files.push('camp');
	for (const { item } of [...(camp?.ornaments ?? []), ...(camp?.leftOut ? [camp.leftOut] : [])])
		files.push(item ? 'items' : 'presents');
	return { files, orders: Object.values(ordersFor(scene, frame)) };
}

/**
 * Settles when every drawing in this view is at hand, so that nothing appears late. It never rejects.
 * A first visit has no time to fetch the worker or the drawings, and shows the valley at once.
 */
export async function prepareValley({ valley, house, minutesPlayed }: View): Promise<void> {
	if (!isCached() && !minutesPlayed) return;
	const { scene, actions } = valley;
	const { files, orders } = needsOf(scene);
	if (actions.some(({ item }) => item)) files.push('items');
	if (house?.present || actions.some(({ present }) => present)) files.push('presents');
	await Promise.race([
		Promise.all([...(isCached() ? orders.map(prepareScenery) : []), ...files.map(loadDrawings)]),
		new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))
	]);
}

/** Prepares the view that follows this one: a journey's next step, or else the first step of one. */
export async function prepareNext(scene: SceneModel): Promise<void> {
	if (!isCached() && !isJourney(scene.doing)) return;
	const { files, orders } = needsOf({
		...scene,
		...(scene.next ?? { doing: 'travel', stepSeconds: USUAL_STEP_SECONDS })
	});
	await Promise.all(orders.map(prepareScenery));
	// Anything may turn up next. One file at a time keeps each task short.
	for (const file of isCached() ? DRAWING_FILES : files) await loadDrawings(file);
}
