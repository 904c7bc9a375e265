import type { OrnamentModel } from '$lib/art/camp/model';
import { isAtCamp } from '$lib/daily/camp/at-camp';
import { ornamentsView, placesView, type OrnamentView } from '$lib/daily/camp/view';
import type { Game } from '$lib/game/game';
import { ornamentLook } from '../camp';

export type OwnedOrnament = OrnamentView & { look: Omit<OrnamentModel, 'place'> };

interface CampView {
	here: boolean;
	ornaments: OwnedOrnament[];
	places: ReturnType<typeof placesView>;
}

export function readCamp(game: Game): CampView {
	return {
		here: isAtCamp(game.ctx),
		ornaments: ornamentsView(game.ctx).map((ornament) => ({
			...ornament,
			look: ornamentLook(game, ornament.id)
		})),
		places: placesView(game.ctx)
	};
}
