import type { Beast } from '../../character/forms/state';
import type { Command } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import { entry } from '../../kernel/values';
import { isAbout, lurkingHere } from '../../world/encounters/encounters';
import { errandAt } from '../../world/errands/errands';
import { adjacent } from '../../world/map/hex';
import { placeAt, placeIdAt } from '../../world/map/nodes';
import type { Game } from '../game';
import { ifAllowed, sentence, type Advice } from './advice';
import { cheapestCarried } from './supplies';

export function isFit({ ctx }: Game): boolean {
	return conditionHolds(ctx.data.advice.fit, ctx.lookUp);
}

/** That beast's idol, if it is carried by someone who can bite it. */
export function idolOf(game: Game, beast: Beast): string | undefined {
	return game.fact('form') === 'human' ? cheapestCarried(game.ctx, ({ idol }) => idol === beast) : undefined;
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

/** At a lair or a beast's errand, says what is there. `onward` is the story's next step, which stays on offer. */
export function ventureAdvice(game: Game, onward?: Command): Advice | undefined {
	const { ctx } = game;
	if (game.fact('dead') || game.fact('asleep')) return undefined;
	const [, lurker] = lurkingHere(ctx) ?? [];
	if (lurker && isAbout(ctx, lurker) && !isFit(game)) return { text: sentence(game, 'unfit'), step: onward };
	if (lurker) return { text: isAbout(ctx, lurker) ? lurker.warning : lurker.away, aside: onward };
	const errand = errandAt(ctx, game.fact('place'));
	if (errand?.form === game.fact('form'))
		return {
			text: sentence(game, 'errand', { errand: errand.label }),
			step: ifAllowed(game, { do: 'run_errand' })
		};
	const door = threshold(game);
	if (!door) return undefined;
	const details = { place: door.name, beast: ctx.data.forms[door.only].name };
	if (idolOf(game, door.only)) return { text: sentence(game, 'idolNeeded', details), aside: onward };
	if (door.only !== game.fact('form')) return undefined;
	return {
		text: sentence(game, 'wayOpen', details),
		step: ifAllowed(game, { do: 'move', nodeId: door.nodeId })
	};
}
