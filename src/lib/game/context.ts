import type { SpeechContext } from '../speech/context';
import type { WorldContext } from '../world/context';
import type { JournalData } from './journal/data';

export type GameData = WorldContext['data'] & SpeechContext['data'] & JournalData;

export interface GameContext extends WorldContext, SpeechContext {
	readonly data: GameData;
}
