import type { CharacterContext } from '../character/context';
import type { LayerData, LayerState } from '../kernel/mechanic';

export type WorldData = LayerData<'world'>;

export interface WorldContext extends CharacterContext {
	readonly data: CharacterContext['data'] & WorldData;
	readonly world: LayerState<'world'>;
}
