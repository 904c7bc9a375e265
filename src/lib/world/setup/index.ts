import { newGameSystem } from './new-game';
import { reconcileSystem } from './reconcile';

export const systems = [newGameSystem, reconcileSystem];
