import { controlCommands, controlSystem } from './controls';
import { directorFacts, directorSystem } from './director';
import { ownTimeSystem } from './own-time';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = controlCommands;
export const facts = directorFacts;
export const systems = [ownTimeSystem, controlSystem, directorSystem];
