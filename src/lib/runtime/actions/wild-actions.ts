import type { Beast } from '../../character/forms/state';
import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';
import { boutOf, lurkingHere, type Bout } from '../../world/encounters/encounters';
import { errandAt } from '../../world/errands/errands';
import { adjacent } from '../../world/map/hex';
import { placeAt, placeIdAt } from '../../world/map/nodes';
import type { Action } from './action';
import { fights, remedy } from './danger-actions';

const FIT_HEALTH = 60;

// prettier-ignore
const STANCES = {
	guard: { id: 'guard', label: 'Guard', icon: 'halt', spot: 'bed', item: 'SHIELD', command: { do: 'guard' } },
	hide: { id: 'hide', label: 'Hide', icon: 'eye', spot: 'occasion', prop: 'tuft', command: { do: 'hide' } }
} satisfies Record<string, Action>;

/** Against any creature that has threatened. */
export function stances(game: Game): Action[] {
	if (!game.fact('in_danger') || game.ctx.world.job?.route) return [];
	const { guard, hiding } = game.ctx.data.fighting;
	return [
		{ ...STANCES.guard, working: game.fact(`effect.${guard.effect}`) },
		{ ...STANCES.hide, working: game.fact(`effect.${hiding.effect}`) }
	];
}

/** Biting the idol of one beast, or of whichever has one in the pack. */
function change(game: Game, beasts: Beast[], spot: Action['spot']): Action | undefined {
	if (game.fact('form') !== 'human') return undefined;
	const idolOf = (beast: Beast): string | undefined =>
		Object.entries(game.ctx.data.items).find(
			([id, { use }]) => use?.idol === beast && game.fact(`has.${id}`)
		)?.[0];
	const beast = beasts.find(idolOf);
	const itemId = beast && idolOf(beast);
	if (!itemId) return undefined;
	const label = `Become the ${game.ctx.data.forms[beast].name}`;
	const command = { do: 'consume', itemId } as const;
	return { id: 'change', label, caption: 'Become', icon: 'spark', spot, item: itemId, command };
}

function inBout(game: Game, { foe, rules }: Bout): (Action | undefined)[] {
	const blow = fights(game).find(({ on }) => on === foe.id);
	const dressing = game.fact('form') === 'human' ? remedy(game) : undefined;
	const item = game.fact('axe') === 'hand' ? 'AXE' : undefined;
	return [
		...stances(game).map((stance) => ({ ...stance, key: stance.label[0] })),
		blow && {
			...blow,
			id: `strike.${foe.kind}`,
			label: 'Strike',
			caption: undefined,
			on: undefined,
			spot: 'beside',
			item
		},
		{
			id: `parley.${foe.kind}`,
			label: `Talk it down: ${rules.parley.label.toLowerCase()}`,
			caption: 'Talk',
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

export function isUnfit(game: Game): boolean {
	return game.fact('health_pct') < FIT_HEALTH || game.fact('bleeding') || game.fact('parts_lost') > 0;
}

/** What the creature lurking here wants, so that it is not offered as lunch. */
export function isPeaceOffering({ ctx }: Game, item: string): boolean {
	return item in (lurkingHere(ctx)?.[1].parley.wants ?? {});
}

/** It takes Hide's place, so it is kept out of the picture after a beating, when a thumb may still be there. */
function rouse(game: Game): Action | undefined {
	const [kind, rules] = lurkingHere(game.ctx) ?? [];
	const command = { do: 'rouse' } as const;
	return (
		rules && {
			id: `rouse.${kind}`,
			label: rules.rouse,
			caption: 'Dare',
			icon: 'strike',
			spot: 'occasion',
			spare: isUnfit(game),
			command
		}
	);
}

function errand(game: Game): Action | undefined {
	const place = game.fact('place');
	const task = errandAt(game.ctx, place);
	if (task?.form !== game.fact('form')) return undefined;
	return {
		id: 'errand',
		label: task.label,
		caption: task.label.split(' ')[0],
		icon: 'spark',
		spot: 'occasion',
		command: { do: 'run_errand' },
		working: game.ctx.world.job?.target === place
	};
}

/** The place next door that admits one beast, while its errand is still to do. */
export function threshold({ ctx }: Game): { nodeId: number; name: string; only: Beast } | undefined {
	for (const nodeId of adjacent(ctx.world.node)) {
		const only = placeAt(ctx, nodeId)?.only;
		const place = placeIdAt(ctx, nodeId);
		if (only && errandAt(ctx, place)) return { nodeId, only, name: entry(ctx.data.places, place).name };
	}
	return undefined;
}

function wayIn(game: Game): Action | undefined {
	const door = threshold(game);
	if (!door) return undefined;
	const command = { do: 'move', nodeId: door.nodeId } as const;
	const label = `Go into ${door.name.toLowerCase()}`;
	return (
		change(game, [door.only], 'occasion') ?? {
			id: 'enter',
			label,
			caption: 'Go in',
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
