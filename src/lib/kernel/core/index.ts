export { data } from './data';
export { events } from './events';
export { state } from './state';
