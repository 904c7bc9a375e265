import { mightCommands, mightFacts, mightSystem } from './gym';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = mightCommands;
export const facts = mightFacts;
export const systems = [mightSystem];
