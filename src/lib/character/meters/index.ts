import { upkeepFacts, upkeepSystem } from './upkeep';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = upkeepFacts;
export const systems = [upkeepSystem];
