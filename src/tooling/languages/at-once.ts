// What a new game shows before anything is opened. Its translation holds up a first visit, so it is kept small.

/** By their paths in the data. */
const DATA =
	/^(cast|speech|hints|resources|valley|advice|states|bodies|forms)\.|^(places|terrains|items)\.\w+\.(name|plural)$/;

/** Source files whose texts are for a panel, another page or a later day. */
const LATER_SOURCE =
	/^src\/(routes\/\w+\/|lib\/(ui\/(panels|packs|shared-pack|install)|runtime\/(views\/panels|packs|files)|storage|authoring|daily|art\/(camp|festivals|pictures|visitors|shadows))\/)/;

export function isDataShownAtOnce(path: string): boolean {
	return DATA.test(path);
}

export function isSourceShownAtOnce(file: string): boolean {
	return !LATER_SOURCE.test(file);
}
