import type { Game } from '$lib/game/game';
import { capitalise } from '$lib/kernel/wording';

/** The meters as a sentence with no figure in it. */
export function howYouFeel(game: Game): string {
	const { hunger, needs, health } = game.ctx.data.character.warnings;
	const [fed, sound] = [game.fact('hunger_pct'), game.fact('health_pct')];
	const feelings = [
		fed <= hunger.low ? 'very hungry' : fed <= hunger.hungry ? 'hungry' : fed <= hunger.peckish && 'peckish',
		sound <= health ? 'badly hurt' : sound <= 2 * health && 'knocked about',
		game.fact('thirst') >= needs.high && 'parched',
		game.fact('exhaustion') >= needs.high && 'worn out',
		game.fact('stress') >= needs.high && 'all nerves'
	].filter((feeling) => feeling !== false);
	return `${capitalise(new Intl.ListFormat('en-GB').format(feelings)) || 'Fed, and on your feet'}.`;
}
