import type { Game } from '$lib/game/game';
import { linesInView, type Line } from '../lines';

/** What is going on behind a panel. `call` labels the button that leads back to it. */
export function readCaption(game: Game): { line?: Line; call: string; cutscene: boolean } {
	const call = game.fact('in_danger')
		? 'Face the danger'
		: game.fact('choosing')
			? 'Answer'
			: game.fact('lights_down')
				? 'Listen'
				: '';
	return { line: linesInView(game)[0], call, cutscene: game.fact('in_cutscene') };
}
