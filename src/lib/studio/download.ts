import prelude from 'virtual:heartwood/prelude';
import { zipOf } from '$lib/authoring/share-link';
import { bytesOf } from '$lib/authoring/world/picture-file';
import { PRELUDE_NAME } from '$lib/story/compile/prelude';
import type { SourceFile } from '$lib/story/source';
import { download } from '$lib/ui/parts/download';

export function downloadFile(file: SourceFile): void {
	void download(file.path.replace(/.*\//, ''), bytesOf(file));
}

/** The zip holds heartwood.ink too, so that its files open in Inky. */
export function downloadZip(name: string, files: readonly SourceFile[]): void {
	const all = [...files, { path: PRELUDE_NAME, text: prelude }];
	void download(`${name}.zip`, zipOf(all));
}
