import { fill } from '../../kernel/values';
import { msg } from '../../kernel/wording';
import type { SourceFile } from '../../story/source';
import { SaveError } from '../database/errors';

/**
 * Megabytes in an export. The file is read as one string, and Chromium's longest is 536 million characters.
 * Packs and drafts may take half of it, which leaves the journal room for over a million entries.
 */
export const LIMITS_MB = { file: 500, packs: 200, drafts: 50 } as const;

const TOO_MUCH = {
	packs: msg('Packs may take {limit} MB in all, so that they fit in an export. Remove one to make room.'),
	drafts: msg(
		'Drafts may take {limit} MB in all, so that they fit in an export. Delete some in the studio to make room.'
	)
};

/** The studio asks after every edit, and only one of its files has changed. */
const measured = new WeakMap<SourceFile, number>();

/** The bytes that these files take in an export. */
function exportedSize(files: readonly SourceFile[]): number {
	return files.reduce((sum, file) => {
		const size = measured.get(file) ?? new Blob([JSON.stringify({ path: file.path, text: file.text })]).size;
		measured.set(file, size);
		return sum + size;
	}, 0);
}

/** Call it before storing more. `imported` files fitted an export, so they are allowed even if over the limit. */
export function refuseTooMuch(
	kind: keyof typeof TOO_MUCH,
	files: readonly SourceFile[],
	imported: readonly SourceFile[] = []
): void {
	if (exportedSize(files) > Math.max(LIMITS_MB[kind] * 1e6, exportedSize(imported)))
		throw new SaveError('oversized', fill(TOO_MUCH[kind], { limit: LIMITS_MB[kind] }));
}

/** Call it before reading a file into memory, and before handing one out. */
export function refuseOversized(bytes: number): void {
	if (bytes <= LIMITS_MB.file * 1e6) return;
	throw new SaveError(
		'oversized',
		fill(msg('It is too large: {size} MB, where a saved game is at most {limit}.'), {
			size: Math.ceil(bytes / 1e6),
			limit: LIMITS_MB.file
		})
	);
}
