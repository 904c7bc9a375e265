import { neighbourFacts } from './facts';
import { roundSystem } from './rounds';
import { sayCommands } from './say';
import { tradeCommands, tradeFacts } from './trade';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const commands = { ...tradeCommands, ...sayCommands };
export const facts = { ...neighbourFacts, ...tradeFacts };
export const systems = [roundSystem];
