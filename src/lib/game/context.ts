import type { DailyContext } from '../daily/context';
import type { BotData } from './bots/data';
import type { JournalData } from './journal/data';

export type GameData = DailyContext['data'] & JournalData & BotData;

export interface GameContext extends DailyContext {
	readonly data: GameData;
}
