import { weatherFacts, weatherSystem } from './weather';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = weatherFacts;
export const systems = [weatherSystem];
