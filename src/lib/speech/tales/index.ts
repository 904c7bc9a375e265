import { storytellerCommands, storytellerSystem } from './storyteller';

export { data } from './data';
export { events } from './events';

export const commands = storytellerCommands;
export const systems = [storytellerSystem];
