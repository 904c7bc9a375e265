import type { Game } from '$lib/game/game';
import { capitalise } from '$lib/kernel/wording';
import { list, t, verbatim } from '$lib/language';

/** The meters as a sentence with no figure in it. */
export function howYouFeel(game: Game): string {
	const { hunger, needs, health } = game.ctx.data.character.warnings;
	const [fed, sound] = [game.fact('hunger_pct'), game.fact('health_pct')];
	const feelings = [
		fed <= hunger.low
			? t('very hungry')
			: fed <= hunger.hungry
				? t('hungry')
				: fed <= hunger.peckish && t('peckish'),
		sound <= health ? t('badly hurt') : sound <= 2 * health && t('knocked about'),
		game.fact('thirst') >= needs.high && t('parched'),
		game.fact('exhaustion') >= needs.high && t('worn out'),
		game.fact('stress') >= needs.high && t('all nerves')
	].filter((feeling) => feeling !== false);
	if (!feelings.length) return t('Fed, and on your feet.');
	return t('{feelings}.', { feelings: verbatim(capitalise(list(feelings))) });
}
