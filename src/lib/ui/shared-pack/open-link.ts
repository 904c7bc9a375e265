import { isError } from '$lib/authoring/problems';
import { readLink } from '$lib/authoring/share-link';
import type { PlayablePack } from '$lib/game/packs/join-packs';
import { fill } from '$lib/kernel/values';
import { msg } from '$lib/kernel/wording';
import { messageOf } from '$lib/storage/database/errors';
import type { Problem, SourceFile } from '$lib/story/source';
import { compilePack, openFiles } from '../../runtime/packs/compiler/client';
import type { Outcome } from '../../runtime/packs/install-pack';
import { clashesOf } from '../../runtime/packs/pack-notes';

export interface SharedPack extends PlayablePack {
	sources: SourceFile[];
	words: number;
}

/** Reads and checks the pack in a link. It stores nothing. */
export async function openLink(fragment: string): Promise<SharedPack | Outcome> {
	const refused = (message: string, problems: Problem[] = []): Outcome => ({
		message,
		problems,
		failed: true
	});
	try {
		const { name, zip } = readLink(fragment);
		const opened = await openFiles(name, [{ path: 'link.zip', file: new File([zip], 'link.zip') }]);
		if (opened.problems.some(isError))
			return refused(
				msg('This link was damaged on the way. Ask for it again, or for the pack as a file.'),
				opened.problems
			);
		const { files, data, about, translations, problems, words } = await compilePack(name, opened.sources);
		const pack = {
			name: about?.name ?? name,
			files,
			data,
			about,
			translations,
			words,
			sources: opened.sources
		};
		const faults = [...problems.filter(isError), ...clashesOf(pack, [])];
		return faults.length
			? refused(
					fill(msg('“{typed}” has faults, and cannot be played. Its writer will want these:'), {
						typed: name
					}),
					faults
				)
			: pack;
	} catch (error) {
		return refused(messageOf(error));
	}
}
