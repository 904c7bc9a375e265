import type { LayerData, LayerState } from '../kernel/mechanic';
import type { SpeechContext } from '../speech/context';
import type { WorldContext } from '../world/context';

export interface DailyContext extends WorldContext, SpeechContext {
	readonly data: WorldContext['data'] & SpeechContext['data'] & LayerData<'daily'>;
	readonly daily: LayerState<'daily'>;
}
