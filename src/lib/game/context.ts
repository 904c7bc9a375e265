import type { SpeechContext } from '../speech/context';
import type { WorldContext } from '../world/context';
import type { BotData } from './bots/data';
import type { JournalData } from './journal/data';

export type GameData = WorldContext['data'] & SpeechContext['data'] & JournalData & BotData;

export interface GameContext extends WorldContext, SpeechContext {
	readonly data: GameData;
}
