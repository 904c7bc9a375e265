import { stateFacts, stateSystem } from './states';

export { data } from './data';
export { state } from './state';

export const facts = stateFacts;
export const systems = [stateSystem];
