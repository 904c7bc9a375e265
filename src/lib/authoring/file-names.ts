import { PACK_TABLES, type PackTable } from '../game/packs/pack-data';
import type { SourceFile } from '../story/source';

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A file's name without the ending that says what kind of pack it is. */
export const withoutEnding = (name: string): string =>
	name.replace(/\.(ink|zip|ya?ml|po)$|(\.ink)?\.js(on)?$/i, '');

/** The same files, less the folders that all of them lie in. */
export function withoutSharedFolders(sources: readonly SourceFile[]): SourceFile[] {
	const folders = sources[0]?.path.split('/').slice(0, -1) ?? [];
	// A table's own folder says what its files are.
	if (folders.includes('data') && sources.every(({ path }) => isData(path)))
		folders.length = folders.lastIndexOf('data');
	// So does that of translations.
	if (folders.includes('translations') && sources.every(({ path }) => isTranslation(path)))
		folders.length = folders.lastIndexOf('translations');
	const prefix = (): string => folders.map((folder) => `${folder}/`).join('');
	while (!sources.every(({ path }) => path.startsWith(prefix()))) folders.pop();
	return sources.map(({ path, text }) => ({ path: path.slice(prefix().length), text }));
}

export const isInk = (path: string): boolean => /\.ink$/i.test(path);
/** Compiled ink, if its content says so: Inky and Unity give it no ending of its own. */
export const mayBeCompiled = (path: string): boolean => /\.js(on)?$/i.test(path);
export const isTranslation = (path: string): boolean => /\.po$/i.test(path);
export const isZip = (path: string): boolean => /\.zip$/i.test(path);

/** What operating systems and editors leave beside a writer's files. */
export const isLitter = (name: string): boolean =>
	/^(\.(?!\.$)|~\$|__MACOSX$|node_modules$)|\.mo$|\.po~$/.test(name);

/** A story that was saved under the wrong ending. */
export const isMisnamed = (path: string): boolean => /\.ink\.(txt|docx?|odt|rtf)$/i.test(path);

export const isBitmap = (path: string): boolean => /\.(png|webp|jpe?g)$/i.test(path);
export const isPicture = (path: string): boolean => isBitmap(path) || /\.svg$/i.test(path);

/** `items.yaml` adds to the items wherever it lies, and so does any file in `data/items/`. */
export function tableOf(path: string): PackTable | undefined {
	const [, folder, name] = /(?:(?:^|\/)data\/(\w+)\/)?([^/]*)\.ya?ml$/.exec(path.toLowerCase()) ?? [];
	return PACK_TABLES.find((table) => table === name) ?? PACK_TABLES.find((table) => table === folder);
}

/** The file in which a pack says who it is. */
export const ABOUT = 'pack.yaml';
export const isAbout = (path: string): boolean => /(^|\/)pack\.ya?ml$/i.test(path) && !tableOf(path);

export const isData = (path: string): boolean => tableOf(path) !== undefined || isAbout(path);

/** The files that a pack is made of. */
export const isPackFile = (path: string): boolean =>
	isInk(path) ||
	mayBeCompiled(path) ||
	isMisnamed(path) ||
	isData(path) ||
	isPicture(path) ||
	isTranslation(path);

/** Ink, or what may be compiled ink. */
export const isStory = (path: string): boolean => !isData(path) && !isPicture(path) && !isTranslation(path);

/** Those, and what may be a scenario. Any other file is only named in a warning. */
export const isWorthReading = (path: string): boolean => isPackFile(path) || /\.ya?ml$/i.test(path);
