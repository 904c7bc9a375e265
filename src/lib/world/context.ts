import type { CharacterContext } from '../character/context';
import type { WorldData } from './schemas';

export type World = object;

export interface WorldContext extends CharacterContext {
	readonly data: CharacterContext['data'] & WorldData;
	readonly world: World;
}
