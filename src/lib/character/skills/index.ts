import { skillFacts, skillSystem } from './skills';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = skillFacts;
export const systems = [skillSystem];
