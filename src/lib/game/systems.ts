import { characterSystems } from '../character';
import type { Commands } from '../kernel/commands';
import type { Facts } from '../kernel/facts';
import type { System } from '../kernel/system';
import { timeSystem } from '../kernel/time/phases';
import { speechSystems } from '../speech';
import { worldSystems } from '../world';
import type { GameContext } from './context';

/** Speech comes last, so that it remarks on what the rules have already done. */
export const systems: System<GameContext>[] = [
	timeSystem,
	...characterSystems,
	...worldSystems,
	...speechSystems
];

export const commands: Commands<GameContext> = Object.assign({}, ...systems.map((system) => system.commands));

export const facts: Facts<GameContext> = Object.assign({}, ...systems.map((system) => system.facts));
