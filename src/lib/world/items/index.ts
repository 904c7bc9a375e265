import { axeFacts, axeSystem } from './axe';
import { chestCommands } from './chests';
import { consumeCommands } from './consume';
import { equipmentCommands, equipmentFacts, equipmentSystem } from './equipment';
import { itemFacts } from './facts';
import { groundCommands } from './ground';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...consumeCommands, ...groundCommands, ...chestCommands, ...equipmentCommands };
export const facts = { ...equipmentFacts, ...axeFacts, ...itemFacts };
export const systems = [equipmentSystem, axeSystem];
