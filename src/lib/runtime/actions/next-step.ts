import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { TimedEvent } from '../../kernel/events';
import type { BuildingType } from '../../world/buildings/state';
import { foe } from './danger-actions';

/** Below this percentage of health, each blow is the player's own decision. */
export const WARY_HEALTH = 40;

/** A command is one blow or one step of a building. This is the one that carries the work on, if any does. */
export function nextStep(game: Game, events: TimedEvent[]): Command | undefined {
	if (game.fact('busy')) return undefined;
	const last = events.findLast(({ type }) => type === 'building.progressed' || type === 'attacked');
	if (last?.type === 'building.progressed')
		return game.fact('in_danger') ? undefined : { do: 'build', type: last.building as BuildingType };
	if (last?.type !== 'attacked' || game.fact('health_pct') < WARY_HEALTH) return undefined;
	if (game.fact('in_encounter') && !game.fact('foe_open')) return undefined;
	const creature = foe(game);
	if (creature?.kind !== last.creature || events.some(({ type }) => type === 'creature.killed'))
		return undefined;
	return { do: 'attack', targetAgentId: creature.id };
}
