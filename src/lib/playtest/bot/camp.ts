import { isAtCamp } from '../../daily/camp/at-camp';
import { ornamentsView } from '../../daily/camp/view';
import { almanac } from '../../daily/visitors/almanac';
import { isUseful } from '../../game/advice/attention';
import { conditionHolds } from '../../kernel/conditions';
import { CAMP } from '../../world/map/data';
import { obtain } from './obtain';
import { anyOf, attempt, goTo, level, type Bot, type Plan } from './plan';

/** What the picture or the hint line asks for at the camp: a visitor, the planting, or a new thing to put up. */
export function* keepCamp(bot: Bot): Plan {
	const { game, random } = bot;
	if (!isAtCamp(game.ctx)) return false;
	if (yield* attempt(bot, { do: 'meet_visitor' })) return true;
	if (!game.fact('tree_planted')) {
		const kinds = Object.keys(game.ctx.data.trees);
		return (
			isUseful(game, 'plant') &&
			(yield* attempt(bot, {
				do: 'plant',
				kind: random.pick(kinds),
				name: game.ctx.data.growing.rehearsalName
			}))
		);
	}
	const fresh = ornamentsView(game.ctx).find(({ since }) => !since);
	return fresh !== undefined && (yield* attempt(bot, { do: 'put_up', ornament: fresh.id }));
}

/**
 * Follows one of this month's clues. It cannot read, so it takes from the data only what a test shows
 * each clue to say: the first thing that the visitor likes, and the conditions.
 */
export function* attractVisitor(bot: Bot): Plan {
	const { ctx } = bot.game;
	if (!isUseful(bot.game, 'table')) return false;
	const wanted = almanac(ctx).flatMap(({ id, monthsAway, met }) => {
		const { likes, when = [] } = ctx.data.visitors[id]!;
		return !monthsAway && (!met || met.hasNews) ? { item: likes[0]!, when } : [];
	});
	const suits = ({ when }: (typeof wanted)[number]): boolean => conditionHolds(when, ctx.lookUp);
	const isCarried = ({ item }: (typeof wanted)[number]): boolean => level(bot, `has.${item}`) > 0;
	const ready = wanted.filter((clue) => isCarried(clue) && suits(clue));
	const clue = anyOf(bot, ready.length ? ready : wanted.filter((one) => !isCarried(one)));
	if (!clue || !(yield* obtain(bot, clue.item)) || !(yield* goTo(bot, CAMP))) return false;
	return suits(clue) && (yield* attempt(bot, { do: 'leave_out', itemId: clue.item }));
}
