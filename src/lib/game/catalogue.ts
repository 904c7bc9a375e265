import { characterMechanics } from '../character/mechanics';
import { dailyMechanics } from '../daily/mechanics';
import { joinDeclarations, type Mechanic } from '../kernel/mechanic';
import { kernelMechanics } from '../kernel/mechanics';
import { speechMechanics } from '../speech/mechanics';
import { worldMechanics } from '../world/mechanics';
import type { GameContext } from './context';

/** Speech comes after the rules, so that it remarks on what the rules have already done. */
export const mechanics: Mechanic<GameContext>[] = [
	...kernelMechanics,
	...characterMechanics,
	...worldMechanics,
	...speechMechanics,
	...dailyMechanics
];

export const systems = mechanics.flatMap((mechanic) => mechanic.systems ?? []);
export const events = joinDeclarations(mechanics.map((mechanic) => mechanic.events));
export const facts = joinDeclarations(mechanics.map((mechanic) => mechanic.facts));
export const commands = joinDeclarations(mechanics.map((mechanic) => mechanic.commands));
