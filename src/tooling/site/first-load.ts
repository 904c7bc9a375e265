import type { Plugin, Rolldown } from 'vite';

type Graph = Pick<Rolldown.ChunkingContext, 'getModuleInfo'>;

/** What a visit fetches, in order. A module goes into the first chunk whose root needs it. */
const CHUNKS = {
	// The framework is the smaller download, so it starts up while the game is still arriving.
	framework: /kit\/src\/runtime\/client\/entry\.js$|src\/hooks\.client\.ts$/,
	play: /src\/routes\/\+(page|layout)\.svelte$/,
	data: /ui\/session\/data\.ts$/,
	controls: /ui\/controls\/Controls\.svelte$/,
	stage: /ui\/(play\/SceneWithSpeech|panels\/PanelHost)\.svelte$/,
	storage: /ui\/session\/browser-storage\.ts$/
};
const LEFT_ALONE = /\.svelte-kit\/generated\/|src\/routes\/|\/(app|utilities)\.css/;
/** Svelte's index leads to all of its parts, but these serve only what loads later. */
const LATER_SVELTE = /\/svelte\/src\/.*\/(transitions|loop|timing|bindings\/(select|universal))\.js$/;

/**
 * Gathers the play page's modules into a few chunks. Left alone, the bundler cuts them into thirty pieces,
 * one for each set of panels that shares them, and on a slow line every piece is a round trip.
 */
export function firstLoadChunks(): Plugin {
	const rolldownOptions: Rolldown.RolldownOptions = {
		preserveEntrySignatures: 'allow-extension',
		treeshake: { moduleSideEffects: [{ test: LATER_SVELTE, sideEffects: false }] },
		output: {
			codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] },
			// Chromium then compiles these on another thread as they arrive, which opens the game 0.1 s sooner.
			postBanner: ({ name }) => (['framework', 'play'].includes(name) ? '//# allFunctionsCalledOnLoad' : '')
		}
	};
	return {
		name: 'heartwood-first-load',
		apply: 'build',
		// After SvelteKit, whose strict entry signatures would forbid the grouping.
		enforce: 'post',
		config: (_, { isSsrBuild }) => (isSsrBuild ? {} : { build: { rolldownOptions } })
	};
}

function chunkOf(id: string, graph: Graph): string | undefined {
	if (LEFT_ALONE.test(id) || LATER_SVELTE.test(id)) return undefined;
	const importers = new Set([id]);
	for (const importer of importers) {
		for (const next of graph.getModuleInfo(importer)?.importers ?? []) importers.add(next);
	}
	return Object.entries(CHUNKS).find(([, root]) => [...importers].some((module) => root.test(module)))?.[0];
}
