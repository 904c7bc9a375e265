import type { System } from '../kernel/system';
import { buildSystem } from './buildings/build';
import { fireSystem } from './buildings/fire';
import type { WorldContext } from './context';
import { attackSystem } from './creatures/attack';
import { creatureSystem } from './creatures/system';
import { fleeSystem } from './creatures/flee';
import { hauntSystem } from './creatures/haunts';
import { deedSystem } from './deeds/deeds';
import { axeSystem } from './items/axe';
import { chestSystem } from './items/chests';
import { consumeSystem } from './items/consume';
import { equipmentSystem } from './items/equipment';
import { itemFacts } from './items/facts';
import { groundSystem } from './items/ground';
import { mapFacts } from './map/facts';
import { presenceSystem } from './map/presence';
import { travelSystem } from './map/travel';
import { reconcileSystem } from './setup/reconcile';
import { neighbourFacts } from './neighbours/facts';
import { roundSystem } from './neighbours/rounds';
import { saySystem } from './neighbours/say';
import { tradeSystem } from './neighbours/trade';
import { secretSystem } from './perception/secrets';
import { soundSystem } from './perception/sounds';
import { readingSystem } from './readings/readings';
import { newGameSystem } from './setup/new-game';
import { weatherSystem } from './weather/weather';
import { craftSystem } from './work/craft';
import { harvestSystem } from './work/harvest';
import { jobSystem } from './work/jobs';

export { giveItem } from './items/give';
export { changeTrust } from './neighbours/company';
export { createWorld } from './setup/new-game';

export const worldSystems: System<WorldContext>[] = [
	newGameSystem,
	reconcileSystem,
	presenceSystem,
	jobSystem,
	travelSystem,
	mapFacts,
	weatherSystem,
	harvestSystem,
	craftSystem,
	buildSystem,
	fireSystem,
	consumeSystem,
	groundSystem,
	chestSystem,
	equipmentSystem,
	axeSystem,
	itemFacts,
	secretSystem,
	soundSystem,
	roundSystem,
	neighbourFacts,
	tradeSystem,
	saySystem,
	hauntSystem,
	creatureSystem,
	attackSystem,
	fleeSystem,
	deedSystem,
	readingSystem
];
