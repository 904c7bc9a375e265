import * as buildings from './buildings';
import * as creatures from './creatures';
import * as deeds from './deeds';
import * as encounters from './encounters';
import * as errands from './errands';
import * as items from './items';
import * as map from './map';
import * as neighbours from './neighbours';
import * as perception from './perception';
import * as readings from './readings';
import * as setup from './setup';
import * as touch from './touch';
import * as weather from './weather';
import * as work from './work';

/** In the order in which their systems run. */
export const worldMechanics = [
	setup,
	work,
	map,
	weather,
	buildings,
	items,
	perception,
	neighbours,
	creatures,
	encounters,
	errands,
	deeds,
	readings,
	touch
] as const;

declare module '../kernel/mechanic' {
	interface Layers {
		world: typeof worldMechanics;
	}
}
