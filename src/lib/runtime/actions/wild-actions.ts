import type { Beast } from '../../character/forms/state';
import { idolOf, isFit, threshold } from '../../game/advice/ventures';
import type { Game } from '../../game/game';
import { lowerFirst } from '../../kernel/wording';
import { t, tIn } from '../../language';
import { boutOf, lurkingHere, type Bout } from '../../world/encounters/encounters';
import { errandAt } from '../../world/errands/errands';
import type { Action } from './action';
import { fights, remedy } from './danger-actions';

// prettier-ignore
const STANCES = {
	guard: { id: 'guard', icon: 'halt', spot: 'bed', item: 'SHIELD', command: { do: 'guard' } },
	hide: { id: 'hide', icon: 'eye', spot: 'occasion', prop: 'tuft', command: { do: 'hide' } }
} satisfies Record<string, Omit<Action, 'label'>>;

/** The stances have keys only in an encounter. */
const STANCE_KEYS: Record<string, string> = { guard: 'G', hide: 'H' };

/** Against any creature that has threatened. */
export function stances(game: Game): Action[] {
	if (!game.fact('in_danger') || game.ctx.world.job?.route) return [];
	const { guard, hiding } = game.ctx.data.fighting;
	return [
		{ ...STANCES.guard, label: tIn('verb', 'Guard'), working: game.fact(`effect.${guard.effect}`) },
		{ ...STANCES.hide, label: tIn('verb', 'Hide'), working: game.fact(`effect.${hiding.effect}`) }
	];
}

/** Biting the idol of one beast, or of whichever has one in the pack. */
function change(game: Game, beasts: Beast[], spot: Action['spot']): Action | undefined {
	const beast = beasts.find((one) => idolOf(game, one));
	const itemId = beast && idolOf(game, beast);
	if (!itemId) return undefined;
	const label = t('Become the {beast}', { beast: game.ctx.data.forms[beast].name });
	const command = { do: 'consume', itemId } as const;
	return { id: 'change', label, caption: t('Become'), icon: 'spark', spot, item: itemId, command };
}

function inBout(game: Game, { foe, rules }: Bout): (Action | undefined)[] {
	const blow = fights(game).find(({ on }) => on === foe.id);
	const dressing = remedy(game);
	const item = game.fact('axe') === 'hand' ? 'AXE' : undefined;
	return [
		...stances(game).map((stance) => ({ ...stance, key: STANCE_KEYS[stance.id] })),
		blow && {
			...blow,
			id: `strike.${foe.kind}`,
			label: tIn('verb', 'Strike'),
			caption: undefined,
			on: undefined,
			spot: 'beside',
			item
		},
		{
			id: `parley.${foe.kind}`,
			label: t('Talk it down: {deed}', { deed: lowerFirst(rules.parley.label) }),
			caption: tIn('verb', 'Talk'),
			icon: 'talk',
			key: 'T',
			spot: 'ground',
			item: Object.keys(rules.parley.wants)[0],
			command: { do: 'parley' }
		},
		change(game, ['moose', 'beaver', 'goose'], 'second patch'),
		dressing && { ...dressing, spot: 'meal' },
		blow && { ...blow, key: undefined, spot: undefined }
	];
}

/** An encounter clears the foreground of everything but its own decisions. */
export function boutActions(game: Game): Action[] | undefined {
	const bout = boutOf(game.ctx);
	return bout && inBout(game, bout).filter((action) => action !== undefined);
}

/** It takes Hide's place, so it is kept out of the picture after a beating, when a thumb may still be there. */
function rouse(game: Game): Action | undefined {
	const [kind, rules] = lurkingHere(game.ctx) ?? [];
	const command = { do: 'rouse' } as const;
	return (
		rules && {
			id: `rouse.${kind}`,
			label: rules.rouse,
			caption: tIn('verb', 'Dare'),
			icon: 'strike',
			spot: 'occasion',
			spare: !isFit(game),
			command
		}
	);
}

/** The verb of an errand's label. */
function errandCaption(place: string): string | undefined {
	return {
		logjam: tIn('verb', 'Open'),
		ferry: tIn('verb', 'Mend'),
		windgap: tIn('verb', 'Brave'),
		orchard: tIn('verb', 'Straighten'),
		needle: tIn('verb', 'Rob'),
		stage: tIn('verb', 'Clear')
	}[place];
}

function errand(game: Game): Action | undefined {
	const place = game.fact('place');
	const task = errandAt(game.ctx, place);
	if (task?.form !== game.fact('form')) return undefined;
	return {
		id: 'errand',
		label: task.label,
		caption: errandCaption(place),
		icon: 'spark',
		spot: 'occasion',
		command: { do: 'run_errand' },
		working: game.ctx.world.job?.target === place
	};
}

function wayIn(game: Game): Action | undefined {
	const door = threshold(game);
	if (!door) return undefined;
	const command = { do: 'move', nodeId: door.nodeId } as const;
	const label = t('Go into {place}', { place: lowerFirst(door.name) });
	return (
		change(game, [door.only], 'occasion') ?? {
			id: 'enter',
			label,
			caption: t('Go in'),
			icon: 'steps',
			spot: 'occasion',
			command
		}
	);
}

/** What the far valley offers to someone who is not yet in a fight. */
export function ventures(game: Game): (Action | undefined)[] {
	return game.fact('in_danger') ? [] : [rouse(game), errand(game), wayIn(game)];
}
