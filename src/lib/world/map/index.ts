import { mapFacts, mapSystem } from './facts';
import { presenceCommands, presenceSystem } from './presence';
import { travelCommands, travelSystem } from './travel';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...presenceCommands, ...travelCommands };
export const facts = mapFacts;
export const systems = [presenceSystem, travelSystem, mapSystem];
