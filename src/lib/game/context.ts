import type { DailyContext } from '../daily/context';
import type { AdviceData } from './advice/data';
import type { BotData } from './bots/data';
import type { JournalData } from './journal/data';
import type { JoinedData } from './packs/pack-data';

export type GameData = DailyContext['data'] & AdviceData & JournalData & BotData & JoinedData;

export interface GameContext extends DailyContext {
	readonly data: GameData;
}
