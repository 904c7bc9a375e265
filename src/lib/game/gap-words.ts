import { msg } from '../kernel/wording';

/**
 * Ids that the player is shown as words, and that are marked nowhere else: the kinds of telling that a refusal names,
 * and the headings of an inspection's figures, with the stats of the shipped gear. The page never loads this list.
 * It is here for `strings` to find.
 */
// prettier-ignore
export const GAP_WORDS = [
	msg('conversation'), msg('tale'), msg('monologue'), msg('scene'), msg('cutscene'),
	msg('Terrain'), msg('Trust'), msg('Likes'), msg('Condition'), msg('Temper'), msg('Range'), msg('Rarity'), msg('Worth'),
	msg('Use'), msg('Steps'),
	msg('Absorption'), msg('Bleeding'), msg('Build speed'), msg('Carry'), msg('Craft speed'),
	msg('Perception'), msg('Sight'), msg('Stress rate'), msg('Travel speed'), msg('Work speed')
];
