import { strToU8, zipSync } from 'fflate';
import prelude from 'virtual:heartwood/prelude';
import { PRELUDE_NAME } from '$lib/story/compile/prelude';
import type { SourceFile } from '$lib/story/source';
import { download } from '$lib/ui/parts/download';

export function downloadFile({ path, text }: SourceFile): void {
	void download(path.replace(/.*\//, ''), text);
}

/** The zip holds heartwood.ink too, so that its files open in Inky. */
export function downloadZip(name: string, files: readonly SourceFile[]): void {
	const all = [...files, { path: PRELUDE_NAME, text: prelude }];
	void download(
		`${name}.zip`,
		new Uint8Array(zipSync(Object.fromEntries(all.map(({ path, text }) => [path, strToU8(text)]))))
	);
}
