import { sleepCommands, sleepFacts, sleepSystem } from './sleep';

export { data } from './data';
export { events } from './events';

export const commands = sleepCommands;
export const facts = sleepFacts;
export const systems = [sleepSystem];
