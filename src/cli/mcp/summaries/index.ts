import { camp, production } from './daily';
import { loadout, recipes } from './goods';
import type { Summary } from './summary';
import { look, map } from './valley';

/** By command. */
export const summaries: Record<string, Summary> = {
	get_camp: camp,
	get_loadout: loadout,
	get_map: map,
	get_production: production,
	get_recipes: recipes,
	look_around: look
};
