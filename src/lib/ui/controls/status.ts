import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { Hint } from '../../speech/hints/data';
import { currentTelling, hint } from '../../speech/views';
import { stepsLeftHere } from '../../world/buildings/build';
import type { BuildingType } from '../../world/buildings/state';
import { nameOfNode } from '../../world/map/nodes';
import type { CreatureView } from '../../world/views/here';
import { foe } from '../actions/danger-actions';
import { sourceOf, wantedRecipe } from '../actions/wanted';
import type { PanelName } from '../parts/panel';

/** The one quiet line above the actions, and the button that goes with it. */
export interface Status {
	text: string;
	alarming?: true;
	button?: { label: string; key: string } & ({ command: Command } | { panel: PanelName });
}

const STOP: Status['button'] = { label: 'Stop', key: 'S', command: { do: 'stop' } };

export function statusOf(game: Game): Status {
	const { data, world } = game.ctx;
	const fighting = game.fact('doing') === 'attack';
	const creature = (fighting || game.fact('in_danger')) && foe(game);
	if (creature && !world.job?.route) return fightStatus(creature, fighting);
	const telling = currentTelling(game.ctx);
	if (telling && !['remark', 'chatter'].includes(telling.kind)) {
		const text = telling.title || `Talking with ${data.cast[telling.speaker]?.name ?? telling.speaker}.`;
		const label = telling.kind === 'conversation' ? 'Not now' : 'Break off';
		return { text, button: { label, key: 'S', command: { do: 'skip' } } };
	}
	const destination = world.job?.route?.at(-1);
	if (destination !== undefined) {
		return { text: `On the way: ${nameOfNode(game.ctx, destination)}.`, button: STOP };
	}
	if (world.job?.action === 'build') {
		const type = world.job.target as BuildingType;
		const { name, steps } = data.buildings[type];
		const step = steps - stepsLeftHere(game.ctx, type) + 1;
		return { text: `Building the ${name}: step ${step} of ${steps}.`, button: STOP };
	}
	const next = hint(game.ctx);
	return { text: next?.text ?? '', button: next && wayTo(game, next.goal) };
}

function fightStatus({ name, hpBand, distance, direction }: CreatureView, fighting: boolean): Status {
	if (fighting) return { text: `Fighting the ${name}, which is ${hpBand}.`, button: STOP, alarming: true };
	const how = distance > 0 ? ` from the ${direction}` : `, and is ${hpBand}`;
	return { text: `The ${name} is attacking${how}. You can always flee.`, alarming: true };
}

function wayTo(game: Game, { at, talk, have }: Hint['goal']): Status['button'] {
	if (wantedRecipe(game, { at, have })) return { label: 'Recipes', key: 'H', panel: 'crafting' };
	const nodeId = have && !at ? sourceOf(game.ctx, have) : undefined;
	const goal = at ? { place: at } : talk ? { who: talk } : nodeId !== undefined && { nodeId };
	const command: Command | false = goal && { do: 'travel', ...goal };
	return command && !game.whyNot(command) ? { label: 'Go there', key: 'H', command } : undefined;
}
