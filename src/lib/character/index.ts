import type { System } from '../kernel/system';
import type { Character, CharacterContext } from './context';

export const characterSystems: System<CharacterContext>[] = [];

export const createCharacter: (data: CharacterContext['data']) => Character = () => ({});

/** Both return false for a meter that does not exist. `changeMeter` also takes `xp`. */
export const setMeter: (ctx: CharacterContext, meter: string, value: number) => boolean = () => false;
export const changeMeter: (ctx: CharacterContext, meter: string, amount: number) => boolean = () => false;
