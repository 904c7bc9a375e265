import conversation from './conversation.ink?raw';
import items from './items.yaml?raw';
import leftBoot from './left_boot.ink?raw';
import places from './places.yaml?raw';
import recipes from './recipes.yaml?raw';
import play from './play.ink?raw';
import remark from './remark.ink?raw';
import tale from './tale.ink?raw';
import threads from './threads.yaml?raw';

/** Starting points, by the name that their file is given. */
export const STARTERS = { remark, conversation, tale, play };

/** The cast has a form in place of a starting point. */
export const DATA_STARTERS = { items, recipes, places, threads };

/** What the first thread tells. */
export const THREAD_STORY = { path: 'left_boot.ink', text: leftBoot };
