import * as v from 'valibot';
import { characterMechanics } from '../character/mechanics';
import { dailyMechanics } from '../daily/mechanics';
import { joinDeclarations, type LayerState, type Mechanic } from '../kernel/mechanic';
import { kernelMechanics } from '../kernel/mechanics';
import { speechMechanics } from '../speech/mechanics';
import { worldMechanics } from '../world/mechanics';
import type { GameContext, GameData } from './context';

type Stateful = readonly Mechanic<GameContext>[];

/** A whole game. It survives JSON unchanged: no Infinity, no Map, no class. */
export type GameState = LayerState<'kernel'> & {
	[Layer in 'character' | 'world' | 'speech' | 'daily']: LayerState<Layer>;
};

function fieldsIn(layer: Stateful): v.ObjectEntries {
	return joinDeclarations(layer.map(({ state }) => state?.fields));
}

export const stateSchema = v.object({
	...fieldsIn(kernelMechanics),
	character: v.object(fieldsIn(characterMechanics)),
	world: v.object(fieldsIn(worldMechanics)),
	speech: v.object(fieldsIn(speechMechanics)),
	daily: v.object(fieldsIn(dailyMechanics))
});

export function createState(data: GameData, seed: number): GameState {
	const start = (layer: Stateful): object =>
		Object.assign({}, ...layer.map(({ state }) => state?.start(data as never, seed)));
	return {
		...start(kernelMechanics),
		character: start(characterMechanics),
		world: start(worldMechanics),
		speech: start(speechMechanics),
		daily: start(dailyMechanics)
	} as GameState;
}
