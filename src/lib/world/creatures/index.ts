import { attackCommands, attackSystem } from './attack';
import { defenceCommands, defenceSystem } from './defence';
import { fleeCommands, fleeSystem } from './flee';
import { hauntSystem } from './haunts';
import { creatureFacts, creatureSystem } from './system';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...attackCommands, ...fleeCommands, ...defenceCommands };
export const facts = creatureFacts;
export const systems = [hauntSystem, creatureSystem, attackSystem, fleeSystem, defenceSystem];
