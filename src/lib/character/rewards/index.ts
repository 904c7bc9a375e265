import { rewardSystem } from './system';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const systems = [rewardSystem];
