import type { Game } from '../../game/game';
import { entry } from '../../kernel/values';
import { kindOf } from '../../world/creatures/creatures';
import { boutOf, isAbout, isOpen, lurkingHere, moveTold } from '../../world/encounters/encounters';
import type { Action } from './action';
import type { Guidance } from './guidance';
import { isUnfit, threshold } from './wild-actions';

/** The line tells what the creature is doing but not the answer. Only the way out is ever marked. */
export function boutGuidance(game: Game, actions: Action[]): Guidance | undefined {
	const { ctx } = game;
	const bout = boutOf(ctx);
	if (!bout) return undefined;
	const move = moveTold(ctx, bout);
	const losing = game.fact('health_pct') < game.ctx.data.fighting.waryPercent || game.fact('parts_lost') > 0;
	const marked = losing ? actions.find(({ id }) => id === 'flee') : undefined;
	if (move) return { text: entry(bout.rules.moves, move).tell, marked, alarming: true };
	if (isOpen(ctx, bout)) {
		const choice = game.whyNot({ do: 'parley' }) ? 'Strike now.' : 'Strike, or talk it down.';
		return { text: `${bout.rules.opening} ${choice}` };
	}
	const { name } = kindOf(ctx, bout.foe);
	if (!losing) return { text: `Watch the ${name}, and wait for its move.` };
	return { text: `The ${name} is getting the better of you. Flee: it always works.`, marked, alarming: true };
}

/** How to get a lost part back, a step at a time. */
function mending(game: Game, sleep?: Action): Guidance | undefined {
	if (game.fact('parts_lost') === 0 || game.fact('form') !== 'human') return undefined;
	if (game.fact('bleeding')) return { text: 'You are not all here. Bandage it, or wait for it to close.' };
	if (game.fact('phase') === 'day' || !sleep?.command || game.whyNot(sleep.command)) return undefined;
	return { text: 'Sleep until dawn, and what you lost will find its way back on.', marked: sleep };
}

/** At a lair or a beast's errand, says what is there. `onward` is the story's next step, which stays on offer. */
export function ventureGuidance(game: Game, actions: Action[], onward?: Action): Guidance | undefined {
	const { ctx } = game;
	if (game.fact('dead') || game.fact('asleep')) return undefined;
	const offered = (wanted: string): Action | undefined => actions.find(({ id }) => id === wanted);
	const mend = mending(game, offered('sleep'));
	if (mend) return { ...mend, exit: onward };
	const [, lurker] = lurkingHere(ctx) ?? [];
	if (lurker && isAbout(ctx, lurker) && isUnfit(game))
		return { text: 'You are in no state for it. Mend first: it will keep.', marked: onward };
	if (lurker) return { text: isAbout(ctx, lurker) ? lurker.warning : lurker.away, exit: onward };
	const errand = offered('errand');
	if (errand) return { text: `Only this shape can do it. ${errand.label}.`, marked: errand };
	const door = threshold(game);
	if (door && offered('change')) {
		const text = `${door.name} is next door, and only the ${ctx.data.forms[door.only].name} can get in. You have the idol.`;
		return { text, exit: onward };
	}
	if (door?.only !== game.fact('form')) return undefined;
	return { text: `${door.name} is open to you in this shape. Go in.`, marked: offered('enter') };
}
