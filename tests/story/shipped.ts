import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';

export const shipped = { data, library: new Library(shippedStories()) };
