import { basename, sep } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { knownIn } from '../lib/authoring/known';
import { isInk } from '../lib/authoring/file-names';
import { vocabularyOf } from '../lib/game/vocabulary';
import { fullPrelude } from '../lib/story/compile/prelude';
import type { StoryFile } from '../lib/story/storylet';
import { divideStory, openingOf } from '../lib/story/volumes';
import { cataloguesOf, readTranslations } from '../lib/authoring/translation/read-translations';
import { gameEntries } from './game-entries';
import { shippedTranslations } from './languages/shipped-translations';
import { packStamp } from './compiler-stamp';
import { buildLanguages, type BuiltLanguages } from './languages/build-languages';
import { checkShipped, contentFolder, shippedData, shippedSources, shippedStories } from './shipped-content';

const STORIES = 'virtual:heartwood/stories';
/** Where a built page fetches the list of the same stories' volumes from. They lie beside it. */
const STORIES_ADDRESS = 'virtual:heartwood/stories-address';
const OPENING = 'virtual:heartwood/opening';
const KNOWN = 'virtual:heartwood/known';
/** For the prerendering alone. A page fetches its language's files. */
const LANGUAGES = 'virtual:heartwood/languages';

/** Turns `content/` into modules, so that neither the ink compiler nor a YAML parser reaches players. */
export function contentPlugin(folder = contentFolder): Plugin {
	let checked: ReturnType<typeof checkShipped> | undefined;
	let built: BuiltLanguages | undefined;
	const check = (): ReturnType<typeof checkShipped> => (checked ??= checkShipped(folder));
	const stories = (): StoryFile[] => shippedStories(folder, check());
	const languages = (): BuiltLanguages => (built ??= buildLanguages(folder, check));
	const modules = new Map<string, () => unknown>([
		['virtual:heartwood/data', () => shippedData(folder)],
		['virtual:heartwood/prelude', () => fullPrelude(vocabularyOf(shippedData(folder)))],
		['virtual:heartwood/compiler-stamp', () => packStamp(shippedData(folder))],
		[
			'virtual:heartwood/strings',
			() => ({
				entries: gameEntries(),
				translations: cataloguesOf(readTranslations(shippedTranslations()).files) ?? {}
			})
		],
		[STORIES, stories],
		[STORIES_ADDRESS, () => ''],
		[OPENING, () => openingOf(stories())],
		[LANGUAGES, () => languages().languages],
		[KNOWN, () => knownIn(shippedSources(folder).sources)]
	]);
	return {
		name: 'heartwood-content',
		resolveId: (id) => (modules.has(id) ? `\0${id}` : undefined),
		load(id) {
			const { mode, name } = this.environment;
			if (id === `\0${STORIES_ADDRESS}` && mode === 'build' && name === 'client') {
				const emit = (name: string, json: unknown): string =>
					this.emitFile({ type: 'asset', name, source: JSON.stringify(json) });
				const contents = divideStory(stories(), (volume) =>
					basename(this.getFileName(emit(volume.files[0]?.ink ? 'ink.json' : 'index.json', volume)))
				);
				for (const [fileName, source] of languages().files)
					this.emitFile({ type: 'asset', fileName, source });
				return `export default import.meta.ROLLUP_FILE_URL_${emit('stories.json', contents)};`;
			}
			const build = modules.get(id.slice(1));
			return build && `export default JSON.parse(${JSON.stringify(JSON.stringify(build()))});`;
		},
		configureServer({ watcher, middlewares }) {
			watcher.add(folder);
			middlewares.use(({ url = '' }, response, next) => {
				const [path] = /_app\/immutable\/languages\/.*/.exec(url) ?? [];
				const file = path && languages().files.get(path);
				if (file) response.setHeader('Content-Type', 'application/json').end(file);
				else next();
			});
		},
		hotUpdate({ file }) {
			if (!file.startsWith(normalizePath(folder + sep))) return;
			checked = undefined;
			// Dividing a translation takes seconds, which an edit to the story should not wait for.
			if (!isInk(file)) built = undefined;
			const { moduleGraph, hot, name } = this.environment;
			const inked = [STORIES, OPENING, KNOWN];
			for (const id of modules.keys()) {
				const module = moduleGraph.getModuleById(`\0${id}`);
				if (module && (inked.includes(id) || !isInk(file))) moduleGraph.invalidateModule(module);
			}
			if (name !== 'client') return [];
			// The running game takes new stories as they are. New data needs a reload, which the saved game survives.
			const edited = moduleGraph.getModuleById(`\0${STORIES}`);
			if (isInk(file)) return edited ? [edited] : [];
			if (/\.(ya?ml|po)$/i.test(file)) hot.send({ type: 'full-reload' });
			return [];
		}
	};
}
