export { commands } from './commands';
export { events } from './events';
