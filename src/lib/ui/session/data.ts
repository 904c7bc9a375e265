import data from 'virtual:heartwood/bare-data';
import later from 'virtual:heartwood/later-data';
import { fillIn } from './fill-in';

// A first visit begins on the bare data. Loading this module completes that same object.
fillIn(data, later);

export { data };
