import { levelCommands, levelFacts, levelSystem } from './levels';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = levelCommands;
export const facts = levelFacts;
export const systems = [levelSystem];
