import { msg } from '../kernel/wording';

/** The kinds of telling that a refusal names. The page never loads this list: it is here for `strings` to find. */
export const GAP_WORDS = [msg('conversation'), msg('tale'), msg('monologue'), msg('scene'), msg('cutscene')];
