import { isCompiledInk, readsAsCompiledInk } from '../story/compile/compiled-json';
import { isPrelude } from '../story/compile/includes';
import { storyName } from '../story/compile/outline';
import { LIMITS } from '../story/limits';
import type { SourceFile } from '../story/source';
import { mayBeCompiled } from './file-names';

/** A `.json` or `.js` file that is some other part of a web page or a project, by its size or, once read, its content. */
export function isOtherScript({
	path,
	size = 0,
	bytes
}: {
	path: string;
	size?: number;
	bytes?: Uint8Array;
}): boolean {
	if (!mayBeCompiled(path) || /\.ink\.js(on)?$/i.test(path)) return false;
	if (!bytes) return size > LIMITS.fileBytes;
	// Without its zeros and its byte-order mark, UTF-16 reads well enough to be recognised.
	return !readsAsCompiledInk(new TextDecoder().decode(bytes.filter(Boolean)).replace(/^\ufffd+/, ''));
}

/**
 * Inky and Unity leave the compiled story beside its source, where it would be a second, staler tale.
 * Gives the file that is played in its place, if there is one.
 */
export function supersededBy(file: SourceFile, all: readonly SourceFile[]): SourceFile | undefined {
	if (!isCompiledInk(file)) return undefined;
	const nameOf = ({ path }: SourceFile): string => storyName(path).toLowerCase();
	const twins = all.filter((other) => nameOf(other) === nameOf(file));
	const isSource = (other: SourceFile): boolean => !isCompiledInk(other) && !isPrelude(other.path);
	// `story` is what Inky calls an export whose source has no name of its own.
	const kept =
		twins.find(isSource) ?? (nameOf(file) === 'story' ? all.find(isSource) : undefined) ?? twins[0];
	return kept === file ? undefined : kept;
}
