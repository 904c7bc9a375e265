import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import { currentTelling, hint } from '../../speech/views';
import { nameOfNode } from '../../world/map/nodes';

/** The one quiet line above the actions, and the button that goes with it. */
export interface Status {
	text: string;
	button?: { label: string; key: string; command: Command };
}

export function statusOf(game: Game): Status {
	const { data, character, world } = game.ctx;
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
	if (game.fact('dead')) return { text: 'You are a ghost. Nothing of the story is lost.' };
	if (game.fact('asleep')) return { text: 'You are asleep.' };
	if (character.form !== 'human') return { text: data.forms[character.form].about };
	const next = hint(game.ctx);
	const command = next && wayTo(game, next.goal);
	return { text: next?.text ?? '', button: command && { label: 'Go there', key: 'H', command } };
}

function wayTo(game: Game, { at, talk }: { at?: string; talk?: string }): Command | undefined {
	const command = at ? { do: 'travel', place: at } : talk ? { do: 'travel', who: talk } : undefined;
	return command && !game.whyNot(command) ? command : undefined;
}
