import type { Order } from '../../art/valley/still-scenery';

let worker: Worker | undefined;
let failed = false;
/** The worker answers in the order that it was asked. */
const waiting: ((scenery?: unknown) => void)[] = [];

function giveUp(): void {
	failed = true;
	for (const answer of waiting.splice(0)) answer();
}

/** Starts the worker that cuts scenery. Called early, it is ready by the time that the game has been read. */
export function startCutter(): void {
	if (worker || failed) return;
	try {
		worker = new Worker(new URL('./scenery.worker.ts', import.meta.url), { type: 'module' });
		worker.onmessage = ({ data }) => waiting.shift()?.(data);
		worker.onerror = giveUp;
	} catch {
		giveUp();
	}
}

/** Gives nothing if the worker cannot run. */
export function cutInBackground(order: Order): Promise<unknown> {
	startCutter();
	return new Promise((resolve) => {
		if (failed) return resolve(undefined);
		waiting.push(resolve);
		worker?.postMessage(order);
	});
}
