import { SvelteMap } from 'svelte/reactivity';
import type { Trinket } from '../../art/camp/model';
import { standing, type Piece } from '../../art/paper/piece';
import { cutOut } from '../../art/pictures/cut-out';
import { packEntry, type Packs } from '../../art/puppets/pack-entries';
import type { ArtFile } from '../../art/valley/model';

/** The files of drawings that are not in the first download. */
const FILES = {
	beasts: () => import('../../art/puppets/beasts'),
	buildings: () => import('../../art/scenery/buildings'),
	callings: () => import('../../art/puppets/callings'),
	camp: () => import('../../art/camp'),
	cast: () => import('../../art/puppets/cast'),
	costumes: () => import('../../art/puppets/costumes'),
	creatures: () => import('../../art/puppets/creatures'),
	ferry: () => import('../../art/scenery/ferry'),
	flats: () => import('../../art/scenery/flats'),
	landmarks: () => import('../../art/scenery/landmarks'),
	stage: () => import('../../art/scenery/stage'),
	visitors: () => import('../../art/visitors'),
	items: () => import('../../art/pictures/items'),
	presents: () => import('../../art/pictures/presents'),
	festivals: () => import('../../art/festivals'),
	packs: () => import('../../art/puppets/pack-pieces')
};

export type DrawingFile = keyof typeof FILES;
type Contents<File extends DrawingFile> = Awaited<ReturnType<(typeof FILES)[File]>>;

export const DRAWING_FILES = Object.keys(FILES) as DrawingFile[];

const loaded = new SvelteMap<DrawingFile, unknown>();
const loading: Partial<Record<DrawingFile, Promise<unknown>>> = {};
let packs: Packs | undefined = $state.raw();

/** Never rejects: a file that could not be fetched is asked for again when it is next needed. */
export function loadDrawings(file: DrawingFile): Promise<unknown> {
	return (loading[file] ??= FILES[file]().then(
		(contents) => loaded.set(file, contents),
		() => delete loading[file]
	));
}

/** A file's drawings, if they are here. If not they are fetched, and whatever asked runs again. */
export function drawings<File extends DrawingFile>(file: File): Contents<File> | undefined {
	void loadDrawings(file);
	return loaded.get(file) as Contents<File> | undefined;
}

/** Drawings are asked for by id alone, all over the page, so the packs of the game on screen are kept here. */
export function showPacks(data: { packs?: Packs }): void {
	packs = data.packs;
}

export function shownPacks(): Packs {
	return packs ?? [];
}

/** A shipped puppet or piece of scenery, or else what a pack has by that id. */
export function lazyArt(file: ArtFile, id: string): Piece | undefined {
	const drawn = drawings(file)?.pieces[id];
	if (drawn || !packs?.length) return drawn;
	const borrowed = file === 'landmarks' && packEntry(packs, 'places', id)?.entry.landmark;
	return borrowed ? lazyArt(file, borrowed) : drawings('packs')?.packPiece(packs, file, id);
}

/** An item, a present or an ornament as scenery, 100 across with the middle of its foot at 0, 0. */
export function trinket({ item = '', present, ornament = '' }: Trinket): Piece | undefined {
	const packItem = packEntry(shownPacks(), 'items', item);
	const own = packEntry(shownPacks(), 'ornaments', ornament)?.picture ?? packItem?.picture;
	if (own) return standing(own, 100, 100);
	const picture = present
		? drawings('presents')?.presentPicture(present)
		: drawings('items')?.itemPicture(item, packItem?.entry.kind);
	return picture && cutOut(picture);
}
