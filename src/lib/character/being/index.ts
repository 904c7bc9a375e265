import { beingFacts, beingSystem } from './system';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = beingFacts;
export const systems = [beingSystem];
