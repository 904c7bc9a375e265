import { formFacts, formSystem } from './forms';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = formFacts;
export const systems = [formSystem];
