import { strToU8, zipSync } from 'fflate';
import type { GameData } from '$lib/game/context';
import { vocabularyOf } from '$lib/game/vocabulary';
import { fullPrelude, PRELUDE_NAME } from '$lib/story/compile/prelude';
import type { SourceFile } from '$lib/story/source';
import { download } from '$lib/ui/parts/download';

export function downloadFile({ path, text }: SourceFile): void {
	download(path.replace(/.*\//, ''), text);
}

/** The zip holds heartwood.ink too, so that its files open in Inky. */
export function downloadZip(name: string, files: readonly SourceFile[], data: GameData): void {
	const all = [...files, { path: PRELUDE_NAME, text: fullPrelude(vocabularyOf(data)) }];
	download(
		`${name}.zip`,
		new Uint8Array(zipSync(Object.fromEntries(all.map(({ path, text }) => [path, strToU8(text)]))))
	);
}
