import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { Hint } from '../../speech/schemas';
import { currentTelling, hint } from '../../speech/views';
import { nameOfNode } from '../../world/map/nodes';
import type { PanelName } from '../parts/panel';

/** The one quiet line above the actions, and the button that goes with it. */
export interface Status {
	text: string;
	button?: { label: string; key: string } & ({ command: Command } | { panel: PanelName });
}

export function statusOf(game: Game): Status {
	const { data, world } = game.ctx;
	const telling = currentTelling(game.ctx);
	if (telling && !['remark', 'chatter'].includes(telling.kind)) {
		const text = telling.title || `Talking with ${data.cast[telling.speaker]?.name ?? telling.speaker}.`;
		const label = telling.kind === 'conversation' ? 'Not now' : 'Break off';
		return { text, button: { label, key: 'S', command: { do: 'skip' } } };
	}
	const destination = world.job?.route?.at(-1);
	if (destination !== undefined) {
		return {
			text: `On the way: ${nameOfNode(game.ctx, destination)}.`,
			button: { label: 'Stop', key: 'S', command: { do: 'stop' } }
		};
	}
	const next = hint(game.ctx);
	return { text: next?.text ?? '', button: next && wayTo(game, next.goal) };
}

function wayTo(game: Game, { at, talk, have }: Hint['goal']): Status['button'] {
	const command = at ? { do: 'travel', place: at } : talk ? { do: 'travel', who: talk } : undefined;
	if (command && !game.whyNot(command)) return { label: 'Go there', key: 'H', command };
	const made = have && !at && game.fact(`knows.${have}`);
	return made ? { label: 'Recipes', key: 'H', panel: 'crafting' } : undefined;
}
