import { promiseFacts, promiseSystem } from './promises';
import { recollectionFacts } from './recollection';
import { regardFacts, regardSystem } from './regard';
import { tallyFacts, tallySystem } from './tally';

export { data } from './data';
export { events } from './events';
export { state } from './state';

export const facts = { ...tallyFacts, ...recollectionFacts, ...promiseFacts, ...regardFacts };
export const systems = [tallySystem, promiseSystem, regardSystem];
