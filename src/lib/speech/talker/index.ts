import { ownWordsSystem } from './own-words';
import { talkerSystem } from './talker';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const systems = [talkerSystem, ownWordsSystem];
