/** Lets the browser draw what a tap has changed. A message, since timers and frames can be held up or slowed. */
export function nextTask(): Promise<void> {
	return new Promise((resolve) => {
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => resolve(port1.close());
		port2.postMessage(null);
	});
}

/** Waits behind any touch or frame that is due, where the browser can tell. */
export function lastInTurn(): Promise<void> {
	const { scheduler } = globalThis as {
		scheduler?: { postTask(task: () => void, options: object): Promise<void> };
	};
	return scheduler?.postTask(() => {}, { priority: 'background' }) ?? nextTask();
}
