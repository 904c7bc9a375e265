declare module 'virtual:heartwood/data' {
	const data: import('./lib/game/context').GameData;
	export default data;
}

declare module 'virtual:heartwood/prelude' {
	const prelude: string;
	export default prelude;
}

declare module 'virtual:heartwood/stories' {
	const files: import('./lib/story/storylet').StoryFile[];
	export default files;
}

declare module 'virtual:heartwood/stories-address' {
	const address: string;
	export default address;
}

declare module 'virtual:heartwood/opening' {
	const opening: import('./lib/story/volumes').Volume;
	export default opening;
}

declare module 'virtual:heartwood/languages' {
	const languages: {
		tag: string;
		first: string;
		catalogues: import('./lib/language/catalogue').Catalogue[];
	}[];
	export default languages;
}

declare module 'virtual:heartwood/known' {
	const known: import('./lib/authoring/known').Known;
	export default known;
}

declare module 'virtual:heartwood/compiler-stamp' {
	const stamp: string;
	export default stamp;
}

declare module 'virtual:heartwood/strings' {
	const strings: import('$lib/runtime/packs/compiler/strings').GameStrings;
	export default strings;
}
