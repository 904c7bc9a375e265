import type { Rolldown } from 'vite';

type Graph = Pick<Rolldown.ChunkingContext, 'getModuleInfo'>;

const PLAY_PAGE = /src\/routes\/\+(page|layout)\.svelte$/;
const ROUTES = /\.svelte-kit\/generated\/|src\/routes\//;

/**
 * Gathers the modules that the play page needs at once into one chunk. Left alone, the bundler cuts them into
 * thirty pieces, one for each set of panels that shares them, and on a slow line every piece is a round trip.
 */
export function firstLoadChunk(id: string, graph: Graph): string | null {
	return !ROUTES.test(id) && !id.includes('.css') && isNeededAtOnce(id, graph) ? 'play' : null;
}

function isNeededAtOnce(id: string, graph: Graph): boolean {
	const importers = new Set([id]);
	for (const importer of importers) {
		if (PLAY_PAGE.test(importer)) return true;
		for (const next of graph.getModuleInfo(importer)?.importers ?? []) importers.add(next);
	}
	return false;
}
