import { presentView } from '../../daily/presents/presents';
import { isUseful } from '../../game/advice/attention';
import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';
import { t } from '../../language';
import { talkPartners, unfinishedTelling } from '../../speech/views';
import type { Action } from './action';
import { axeName } from './axe-name';
import { visitor } from './camp-actions';
import { fights, remedy } from './danger-actions';
import { panelActions } from './panel-actions';
import { pressNotice } from './press-notice';
import { boutActions, stances, ventures } from './wild-actions';
import { chop, eat, gather, pickUp, temptation } from './work-actions';

// prettier-ignore
const PLAIN = {
	respawn: { id: 'respawn', label: msg('Return to life'), caption: msg('Return'), icon: 'spark', key: 'R', on: 'woodcutter', command: { do: 'respawn' } },
	spawn: { id: 'spawn', label: msg('Enter the valley'), caption: msg('Enter'), icon: 'spark', on: 'woodcutter', command: { do: 'spawn' } },
	wake: { id: 'wake', label: msg('Wake'), icon: 'sun', key: 'W', on: 'woodcutter', command: { do: 'wake' } },
	flee: { id: 'flee', label: msg('Flee'), icon: 'away', key: 'R', spot: 'way', command: { do: 'flee' } },
	drink: { id: 'drink', label: msg('Drink'), icon: 'drop', key: 'D', spot: 'water', prop: 'spring', command: { do: 'drink' } },
	fire: { id: 'fire', label: msg('Tend fire'), caption: msg('Fire'), icon: 'fire', key: 'F', on: 'fire', spot: 'occasion', command: { do: 'tend_fire' } },
	tale: { id: 'tale', label: msg('Tell a tale'), caption: msg('Tale'), icon: 'book', key: 'A', spot: 'occasion', prop: 'seat', command: { do: 'tell_story' }, panel: 'tales' },
	perform: { id: 'perform', label: msg('Perform'), icon: 'mask', key: 'B', on: 'stage', spot: 'occasion', prop: 'playbill', panel: 'playbill' },
	ferry: { id: 'ferry', label: msg('Take the ferry'), caption: msg('Ferry'), icon: 'map', on: 'jetty', spot: 'occasion', prop: 'boat', command: { do: 'ferry' } },
	resume: { id: 'resume', label: msg('Go on talking'), caption: msg('Go on'), icon: 'resume', key: 'Q', spot: 'beside', prop: 'bookmark', command: { do: 'resume' } },
	sleep: { id: 'sleep', label: msg('Sleep'), icon: 'moon', key: 'Z', on: 'tent', spot: 'bed', prop: 'bedroll', command: { do: 'sleep' } },
	search: { id: 'search', label: msg('Search'), icon: 'eye', spot: 'ground', prop: 'glint', command: { do: 'search' } },
	rest: { id: 'rest', label: msg('Sit down'), caption: msg('Sit'), icon: 'dusk', spot: 'occasion', prop: 'seat', command: { do: 'rest' } },
	outing: { id: 'outing', label: msg('Walk to the stage'), icon: 'steps', on: 'glimpse', command: { do: 'travel', place: 'stage' } },
	train: { id: 'train', label: msg('Train'), icon: 'weight', command: { do: 'train' } }
} satisfies Record<string, Action>;

export const POKE: Action = { id: 'poke', label: msg('Poke'), icon: 'axe', command: { do: 'poke' } };

export const RUB: Action = {
	id: 'rub',
	label: msg('Rub with your sleeve'),
	icon: 'spark',
	command: { do: 'rub' }
};

const RESUMING: Record<string, string> = {
	tale: msg('Go on with the tale'),
	scene: msg('Go on with the scene')
};

/** What stays in the picture on a journey, while the rest is left behind. */
const TRAVELS = /^(you|talk|eat|remedy|map|flee)\b/;

type Offer = Action | false | undefined;

/** All that makes sense here and now. Where two want one place in the picture, the earlier has it. */
export function offeredActions(game: Game, wanted: string[] = []): Action[] {
	const offers = [...deeds(game, wanted), ...panelActions(game)];
	const actions = offers.filter((offer): offer is Action => Boolean(offer));
	if (!game.ctx.world.job?.route) return actions;
	return actions.map((action) => (TRAVELS.test(action.id) ? action : { ...action, spare: true }));
}

function deeds(game: Game, wanted: string[]): Offer[] {
	if (!game.fact('in_world')) return [chop(game), PLAIN.spawn];
	if (game.fact('dead')) return [chop(game), PLAIN.respawn, ...talk(game)];
	if (game.fact('asleep')) return [PLAIN.wake, chop(game)];
	const bout = boutActions(game);
	if (bout) return [...bout, PLAIN.flee];
	const threatened = game.fact('in_danger');
	return [
		chop(game),
		...fights(game),
		threatened && PLAIN.flee,
		...stances(game),
		...ventures(game),
		...talk(game),
		remedy(game),
		present(game),
		visitor(game),
		resume(game),
		pickUp(game, wanted),
		game.fact('water_here') && PLAIN.drink,
		...(game.fact('form') === 'human' ? handiwork(game, wanted) : []),
		...(game.fact('form') === 'human' && !threatened ? leisure(game) : [])
	];
}

function handiwork(game: Game, wanted: string[]): Offer[] {
	const patches = gather(game, wanted).map((patch, index) => ({
		...patch,
		spare: game.fact('in_danger') || (index > 0 && !patch.working && !isUseful(game, 'secondPatch'))
	}));
	return [eat(game), ...patches, temptation(game)];
}

function leisure(game: Game): Offer[] {
	const place = game.fact('place');
	const hearth = game.fact('building_here.CAMPFIRE');
	return [
		game.fact('axe_near') && RUB,
		hearth && PLAIN.fire,
		place === 'stage' && PLAIN.perform,
		Boolean(game.ctx.data.places[place]?.crossing) && PLAIN.ferry,
		hearth && { ...PLAIN.tale, spare: !isUseful(game, 'tale') },
		{ ...PLAIN.sleep, spare: !isUseful(game, 'sleep') },
		{ ...PLAIN.search, spare: !isUseful(game, 'search'), working: game.fact('doing') === 'search' },
		{ ...PLAIN.rest, spare: !isUseful(game, 'rest') },
		place === 'stage' && pressNotice(game),
		place === 'camp' && PLAIN.outing,
		place === 'camp' && { ...PLAIN.train, working: game.fact('doing') === 'train' }
	];
}

function talk(game: Game): Action[] {
	const partners = talkPartners(game.ctx).map(({ to, name, wantsWord }): Action => ({
		id: `talk.${to}`,
		label: t('Talk to {name}', { name }),
		caption: name,
		icon: 'talk',
		on: to,
		item: game.ctx.data.cast[to]?.item,
		spot: 'beside',
		command: { do: 'talk', to },
		call: wantsWord && !game.fact('in_danger') ? t('{name} wants a word.', { name }) : undefined
	}));
	return partners.flatMap((partner) => (partner.on === 'maud' ? withMaud(game, partner) : partner));
}

/** Touching her opens a conversation. In the middle of one, or when she has none to offer, it is a poke. */
function withMaud(game: Game, talking: Action): Action[] {
	const name = axeName(game);
	const caption = name === 'Maud' ? name : t('axe');
	const maud = { ...talking, label: t('Talk to {name}', { name }), caption, key: 'T' };
	const poke = { ...POKE, label: t('Poke {name}', { name }) };
	const refusal = game.whyNot({ do: 'talk', to: 'maud' })?.reason;
	if (refusal !== 'AlreadyTelling' && refusal !== 'NothingToSay') return [maud, poke];
	return [{ ...maud, label: poke.label, command: poke.command, call: undefined }];
}

function present({ ctx }: Game): Action | undefined {
	const found = presentView(ctx);
	if (!found) return undefined;
	return {
		id: 'present',
		label: t('New: {title}', { title: found.title }),
		caption: t('New'),
		icon: 'spark',
		key: 'H',
		spot: 'beside',
		present: found.picture,
		command: { do: 'open_present' }
	};
}

function resume(game: Game): Action | undefined {
	const telling = unfinishedTelling(game.ctx);
	// A present stands in its usual place.
	const spot = game.fact('present_here') ? 'second patch' : PLAIN.resume.spot;
	return telling && { ...PLAIN.resume, spot, label: RESUMING[telling.kind] ?? PLAIN.resume.label };
}
