import { newGameSystem } from './new-game';
import { reconcileSystem } from './reconcile';

export { state } from './state';
export const systems = [newGameSystem, reconcileSystem];
