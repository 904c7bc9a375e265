import type { Context, KernelData } from '../kernel/context';
import type { LayerData, LayerState } from '../kernel/mechanic';

export type Character = LayerState<'character'>;
export type CharacterData = LayerData<'character'>;

export interface CharacterContext extends Context {
	readonly data: KernelData & CharacterData;
	readonly character: Character;
}
