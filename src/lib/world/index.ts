import type { System } from '../kernel/system';
import type { World, WorldContext } from './context';

export const worldSystems: System<WorldContext>[] = [];

export const createWorld: (data: WorldContext['data'], seed: number) => World = () => ({});

/** Both return false for an id that does not exist. A negative count takes away, as far as there is any. */
export const giveItem: (ctx: WorldContext, item: string, count: number) => boolean = () => false;
export const changeTrust: (ctx: WorldContext, neighbour: string, amount: number) => boolean = () => false;
