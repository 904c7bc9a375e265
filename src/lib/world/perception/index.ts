import { secretCommands, secretFacts, secretSystem } from './secrets';
import { soundSystem } from './sounds';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = secretCommands;
export const facts = secretFacts;
export const systems = [secretSystem, soundSystem];
