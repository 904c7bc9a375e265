import type { NodeView } from '$lib/world/views/map';
import { own } from '../../../kernel/values';
import { t, tIn } from '../../../language';

/** A place's name as it is written on its hex, which holds two rows of nine letters. */
export function shortName({ place, name }: Pick<NodeView, 'place' | 'name'>): string {
	const names: Record<string, string> = {
		camp: tIn('short name on the map', 'Clearing'),
		stage: tIn('short name on the map', 'Stage'),
		wardrobe: tIn('short name on the map', 'Wardrobe wagon'),
		wagon: tIn('short name on the map', "Odo's wagon"),
		ferry: tIn('short name on the map', 'Ferry'),
		island: tIn('short name on the map', 'Island'),
		dam: tIn('short name on the map', 'Dam'),
		moor: tIn('short name on the map', 'High moor'),
		orchard: tIn('short name on the map', 'Orchard'),
		smithy: tIn('short name on the map', 'Smithy'),
		lookout: tIn('short name on the map', 'Lookout'),
		hut: tIn('short name on the map', 'Hut'),
		stones: tIn('short name on the map', 'Standing stones'),
		icehouse: tIn('short name on the map', 'Ice house'),
		den: tIn('short name on the map', 'Den'),
		green: tIn('short name on the map', 'Drying green'),
		crag: tIn('short name on the map', 'Sounding crag'),
		kiln: tIn('short name on the map', 'Lime kiln'),
		logjam: tIn('short name on the map', 'Logjam'),
		windgap: tIn('short name on the map', 'Wind gap'),
		needle: tIn('short name on the map', 'Needle')
	};
	// A pack's place has only its full name, which can do without an English article.
	return own(names, place) ?? t(name).replace(/^The /, '');
}
