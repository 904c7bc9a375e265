import { creditFacts } from './credits';
import { stageCommands, stageFacts, stageSystem } from './stage';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = stageCommands;
export const facts = { ...stageFacts, ...creditFacts };
export const systems = [stageSystem];
