import { buildCommands, buildFacts, buildSystem } from './build';
import { fireCommands, fireFacts, fireSystem } from './fire';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...buildCommands, ...fireCommands };
export const facts = { ...buildFacts, ...fireFacts };
export const systems = [buildSystem, fireSystem];
