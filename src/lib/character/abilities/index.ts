import { abilityCommands, abilitySystem } from './abilities';

export { data } from './data';
export { events } from './events';

export const commands = abilityCommands;
export const systems = [abilitySystem];
