import type { Composition, Cutout } from '../house/model';
import type { Pair, Piece } from '../paper/piece';
import type { Wearer } from '../puppets/poses';
import type { TimeOfYear } from '../seasons/time-of-year';

/** A festival's scenery. It keeps its own hour, season and weather, whenever the gathering is told. */
export interface FestivalSet
	extends
		Pick<Composition, 'hour' | 'terrain' | 'seed' | 'floor' | 'description'>,
		Partial<Pick<Composition, 'raining' | 'snowing' | 'dim'>> {
	date: Pick<TimeOfYear, 'season' | 'day'>;
	/** Behind the company, from the back to the front. */
	scenery: Cutout[];
	/** Where Pip stands. The middle of the set is kept clear of everyone else. */
	perch: Pair;
	/** The y at which the company stands, if not on the ground. */
	deck?: number;
	/** What is different when the woodcutter keeps it with only an axe or two. */
	alone?: Partial<FestivalSet>;
	/** In place of standing in their own clothes. */
	pose?: (who: Wearer, actor: string) => Piece;
}
