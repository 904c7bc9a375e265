/** The data that a new game begins on. `$lib/ui/session/data` has the whole. */
declare module 'virtual:heartwood/bare-data' {
	const data: import('./lib/game/context').GameData;
	export default data;
}

declare module 'virtual:heartwood/later-data' {
	const later: Record<string, unknown>;
	export default later;
}

declare module 'virtual:heartwood/reference' {
	const reference: { catalogue: typeof import('./lib/authoring/catalogue').CATALOGUE; prelude: string };
	export default reference;
}

declare module 'virtual:heartwood/stories' {
	const files: import('./lib/story/storylet').StoryFile[];
	export default files;
}

declare module 'virtual:heartwood/known' {
	const known: import('./lib/authoring/known').Known;
	export default known;
}
