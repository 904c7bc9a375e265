import { visitSystem } from './visits';

export { commands } from './birthday';
export { data } from './data';
export { events } from './events';
export { facts } from './facts';
export { state } from './state';

export const systems = [visitSystem];
