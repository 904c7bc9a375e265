/** The first asking fetches the drawings, and whatever asked runs again when they come. */
export function onDemand<Module>(load: () => Promise<Module>): () => Module | undefined {
	let loaded: Module | undefined = $state.raw();
	let asked = false;
	return () => {
		if (!asked) {
			asked = true;
			load().then(
				(module) => (loaded = module),
				() => (asked = false)
			);
		}
		return loaded;
	};
}

export const itemDrawings = onDemand(() => import('./items'));
export const presentDrawings = onDemand(() => import('./presents'));
