import { boutSystem } from './bout';

export { commands } from './commands';
export { data } from './data';
export { encounterFacts as facts } from './encounters';
export { events } from './events';

export const systems = [boutSystem];
