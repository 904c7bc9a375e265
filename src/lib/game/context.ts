import type { SpeechContext } from '../speech/context';
import type { WorldContext } from '../world/context';

export type GameData = WorldContext['data'] & SpeechContext['data'];

export interface GameContext extends WorldContext, SpeechContext {
	readonly data: GameData;
}
