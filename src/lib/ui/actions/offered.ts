import type { Game } from '../../game/game';
import type { FactName, FactOf } from '../../kernel/facts';
import type { Hint } from '../../speech/hints/data';
import { talkPartners, unfinishedTelling } from '../../speech/views';
import type { Action } from './action';
import { fight, remedy } from './danger-actions';
import { goalOf, wantedItems } from './wanted';
import { chop, eat, gather, pickUp, temptation } from './work-actions';

/** A fire with fewer seconds than this left is worth feeding even by day. */
const LOW_FIRE = 90;

// prettier-ignore
const PLAIN = {
	respawn: { id: 'respawn', label: 'Return to life', icon: 'spark', key: 'R', command: { do: 'respawn' }, call: 'You are a ghost.' },
	spawn: { id: 'spawn', label: 'Enter the valley', icon: 'spark', command: { do: 'spawn' } },
	search: { id: 'search', label: 'Search', icon: 'eye', command: { do: 'search' } },
	flee: { id: 'flee', label: 'Flee', icon: 'away', key: 'R', command: { do: 'flee' }, call: 'Fleeing always works.' },
	fly: { id: 'fly', label: 'Fly', icon: 'map', home: 2, panel: 'map' },
	drink: { id: 'drink', label: 'Drink', icon: 'drop', key: 'D', home: 4, command: { do: 'drink' } },
	fire: { id: 'fire', label: 'Tend fire', icon: 'fire', key: 'F', home: 5, command: { do: 'tend_fire' } },
	tale: { id: 'tale', label: 'Tell a tale', icon: 'book', key: 'A', home: 6, command: { do: 'tell_story' }, panel: 'tales' },
	perform: { id: 'perform', label: 'Perform', icon: 'mask', key: 'B', home: 5, panel: 'playbill' },
	resume: { id: 'resume', label: 'Go on talking', icon: 'resume', key: 'Q', command: { do: 'resume' } },
	sleep: { id: 'sleep', label: 'Sleep', icon: 'moon', key: 'Z', home: 7, command: { do: 'sleep' } },
	wake: { id: 'wake', label: 'Wake', icon: 'sun', key: 'W', home: 7, command: { do: 'wake' } },
	rest: { id: 'rest', label: 'Sit down', icon: 'dusk', command: { do: 'rest' } },
	trade: { id: 'trade', label: 'Trade', icon: 'trade', key: 'V', panel: 'trade' },
	train: { id: 'train', label: 'Train', icon: 'weight', command: { do: 'train' } }
} satisfies Record<string, Action>;

/** What makes sense here and now, most pressing first. */
export function offeredActions(game: Game): Action[] {
	const is = (fact: FactName): boolean => Boolean(game.fact(fact));
	const amount = (fact: FactOf<number>): number => game.fact(fact);
	const [maud, ...others] = talk(game);
	if (!is('in_world')) return [chop(game), PLAIN.spawn];
	if (is('dead')) return [chop(game), PLAIN.respawn, maud, ...others];
	if (is('asleep')) return [PLAIN.wake];

	const goal = goalOf(game);
	const wanted = wantedItems(game, goal);
	const human = game.fact('form') === 'human';
	const calm = human && !is('in_danger');
	const evening = game.fact('phase') !== 'day';
	const hearth = calm && is('building_here.CAMPFIRE');
	const begun = is('count.work.finished') || amount('hunger_pct') < 95 || amount('day') > 1;
	const blow = fight(game);
	const lowFire = amount('fire_fuel') < LOW_FIRE;
	const water =
		is('water_here') &&
		(is('count.work.finished.pick') || amount('minutes_played') >= 2 || amount('thirst') >= 10) &&
		drink(game);
	const axe = { ...chop(game), spare: !is('resource.WOOD') };
	// When seats are short, the spare action that comes last here is the first to go.
	const offers: (Action | false | undefined)[] = [
		!axe.spare && axe,
		!blow?.spare && blow,
		is('in_danger') && PLAIN.flee,
		human && remedy(game),
		game.fact('form') === 'goose' && PLAIN.fly,
		maud,
		...others.filter(({ call }) => call),
		human && eat(game),
		calm && game.fact('place') === 'stage' && PLAIN.perform,
		resume(game),
		pickUp(game, wanted),
		hearth && (evening || lowFire) && { ...PLAIN.fire, spare: !lowFire },
		hearth && evening && PLAIN.tale,
		calm && (evening || amount('exhaustion') >= 50) && PLAIN.sleep,
		water && !water.spare && water,
		human && begun && gather(game, wanted),
		calm && ferry(game),
		...others.filter(({ call }) => !call),
		human && temptation(game),
		calm && is('company') && { ...PLAIN.trade, call: is('offer_open') ? 'An offer is open.' : undefined },
		calm &&
			is('secret_here') &&
			is('count.moved') && { ...PLAIN.search, working: game.fact('doing') === 'search' },
		calm && amount('stress') >= 55 && PLAIN.rest,
		blow?.spare && blow,
		water && water.spare && water,
		calm && !evening && amount('day') > 1 && game.fact('place') === 'camp' && { ...PLAIN.train, spare: true },
		axe.spare && axe
	];
	const actions = offers.filter((offer): offer is Action => Boolean(offer));
	if (!is('in_danger')) return withHinted(game, actions, goal);
	// The story can wait: under attack only the ways out of it are marked.
	return actions.map((action) => (action.command?.do === 'talk' ? { ...action, call: undefined } : action));
}

/** Marks whatever the hint asks for here, and makes sure of its seat. */
function withHinted(game: Game, actions: Action[], goal: Hint['goal']): Action[] {
	const { do: verb, itemId, have, at } = goal;
	if (at && at !== game.fact('place')) return actions;
	const wanted: unknown[] = wantedItems(game, goal);
	const hinted = actions.find(({ command, panel }) => {
		if (panel === 'playbill') return verb === 'perform';
		if (have) return command?.do === 'harvest' && wanted.includes(command.itemId);
		return verb && command?.do === verb && ('itemId' in command ? command.itemId : undefined) === itemId;
	});
	if (!hinted) return actions;
	const call = hinted.call ?? 'The story wants this next.';
	return [{ ...hinted, call, spare: false }, ...actions.filter((action) => action !== hinted)];
}

/** Maud's button is there even when she is not, to say so. */
function talk(game: Game): [Action, ...Action[]] {
	const partners = talkPartners(game.ctx);
	const button = (to: string, label: string): Action => {
		const partner = partners.find((partner) => partner.to === to);
		const call = partner?.wantsWord ? `${partner.name} wants a word.` : undefined;
		return { id: `talk.${to}`, label, icon: 'talk', command: { do: 'talk', to }, call };
	};
	const others = partners
		.filter(({ to }) => to !== 'maud')
		.map(({ to, name }) => button(to, `Talk to ${name}`));
	return [{ ...button('maud', 'Talk'), key: 'T', home: 1 }, ...others];
}

function resume(game: Game): Action | undefined {
	const telling = unfinishedTelling(game.ctx);
	return (
		telling &&
		(telling.kind === 'tale'
			? { ...PLAIN.resume, label: 'Go on with the tale' }
			: { ...PLAIN.resume, spare: true })
	);
}

function ferry(game: Game): Action | undefined {
	const crossing = game.ctx.data.places[game.fact('place')]?.crossing;
	if (!crossing) return undefined;
	return { id: 'ferry', label: 'Take the ferry', icon: 'map', command: { do: 'ferry' } };
}

function drink(game: Game): Action {
	const thirst = game.fact('thirst');
	return { ...PLAIN.drink, spare: thirst < 35, call: thirst >= 75 ? 'You are very thirsty.' : undefined };
}
