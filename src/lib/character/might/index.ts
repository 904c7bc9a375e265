import { mightFacts, mightSystem } from './system';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = mightFacts;
export const systems = [mightSystem];
