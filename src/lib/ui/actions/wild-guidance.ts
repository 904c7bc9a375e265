import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';
import { kindOf } from '../../world/creatures/creatures';
import { boutOf, isAbout, isOpen, lurkingHere, moveTold } from '../../world/encounters/encounters';
import type { Action } from './action';
import type { Guidance } from './guidance';
import { WARY_HEALTH } from './next-step';
import { threshold } from './wild-actions';

/** The line tells what the creature is doing and marks nothing, for the answer is the player's to find. */
export function boutGuidance(game: Game, actions: Action[]): Guidance | undefined {
	const { ctx } = game;
	const bout = boutOf(ctx);
	if (!bout) return undefined;
	const move = moveTold(ctx, bout);
	if (move) return { text: entry(bout.rules.moves, move).tell, alarming: true };
	if (isOpen(ctx, bout)) {
		const choice = game.whyNot({ do: 'parley' }) ? 'Strike now.' : 'Strike, or talk it down.';
		return { text: `${bout.rules.opening} ${choice}` };
	}
	const { name } = kindOf(ctx, bout.foe);
	if (game.fact('health_pct') >= WARY_HEALTH) return { text: `Watch the ${name}, and wait for its move.` };
	const marked = actions.find(({ id }) => id === 'flee');
	return { text: `The ${name} is getting the better of you. Flee: it always works.`, marked, alarming: true };
}

/** At a lair or a beast's errand, says what is there. `onward` is the story's next step, which stays on offer. */
export function ventureGuidance(game: Game, actions: Action[], onward?: Action): Guidance | undefined {
	const { ctx } = game;
	if (game.fact('dead') || game.fact('asleep')) return undefined;
	const offered = (wanted: string): Action | undefined => actions.find(({ id }) => id === wanted);
	const [, lurker] = lurkingHere(ctx) ?? [];
	if (lurker) return { text: isAbout(ctx, lurker) ? lurker.warning : lurker.away, exit: onward };
	const errand = offered('errand');
	if (errand) return { text: `Only this shape can do it. ${errand.label}.`, marked: errand };
	const door = threshold(game);
	if (door?.only !== game.fact('form')) return undefined;
	return { text: `${door.name} is open to you in this shape. Go in.`, marked: offered('enter') };
}
