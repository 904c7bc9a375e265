import { deathCommands, deathFacts, deathSystem } from './death';

export { events } from './events';

export const commands = deathCommands;
export const facts = deathFacts;
export const systems = [deathSystem];
