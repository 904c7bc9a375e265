import { idleTalkSystem } from './idle-talk';

export { data } from './data';

export const systems = [idleTalkSystem];
