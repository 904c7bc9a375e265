import { classCommands, classFacts, classSystem } from './classes';
import { perkCommands, perkFacts, perkSystem } from './perks';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...perkCommands, ...classCommands };
export const facts = { ...perkFacts, ...classFacts };
export const systems = [perkSystem, classSystem];
