import { namingCommands, namingFacts } from './naming';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = namingCommands;
export const facts = namingFacts;
