import { ABOUT, isAbout } from '../../authoring/file-names';
import { readAbout } from '../../authoring/pack-about';
import { uniqueName } from '../../storage/database/database';
import type { SourceFile } from '../../story/source';
import { setValue } from '../cast/yaml-edit';

const NEW_FILE: SourceFile = {
	path: ABOUT,
	text: '# Who this pack is. Keep its id, so that a new version replaces the old one in a friend’s game.\n'
};

/** The files, with these settings in their pack.yaml. One that has an error is left as it is. */
export function withAbout(files: readonly SourceFile[], settings: Record<string, string>): SourceFile[] {
	const before = files.find(({ path }) => isAbout(path)) ?? NEW_FILE;
	const text = Object.entries(settings).reduce(
		(text, [name, value]) => setValue(text, [name], value || undefined) ?? text,
		before.text
	);
	return [...files.filter((file) => file !== before), { path: before.path, text }];
}

/** The files, with whichever of an id and a name they lack. */
export function withIdentity(files: readonly SourceFile[], name: string): SourceFile[] {
	const { about = {} } = readAbout(files);
	return withAbout(files, { ...(!about.id && { id: uniqueName() }), ...(!about.name && { name }) });
}
