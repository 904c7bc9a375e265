import { absenceSystem } from './absence';

export { data } from './data';

export const systems = [absenceSystem];
