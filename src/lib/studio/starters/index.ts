import conversation from './conversation.ink?raw';
import play from './play.ink?raw';
import remark from './remark.ink?raw';
import tale from './tale.ink?raw';

/** Starting points, by the name that their file is given. */
export const STARTERS = { remark, conversation, tale, play };
