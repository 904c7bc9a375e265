import { timeFacts, timeSystem } from './phases';

export { data } from './data';
export { events } from './events';

export const facts = timeFacts;
export const systems = [timeSystem];
