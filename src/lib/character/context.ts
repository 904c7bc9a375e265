import type { Context, KernelData } from '../kernel/context';
import type { CharacterData } from './schemas';

export type Character = object;

export interface CharacterContext extends Context {
	readonly data: KernelData & CharacterData;
	readonly character: Character;
}
