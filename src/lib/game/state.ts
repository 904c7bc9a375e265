import { createCharacter } from '../character';
import type { Character } from '../character/context';
import { createClock, type Clock } from '../kernel/clock';
import { DEFAULT_OPTIONS, type Options } from '../kernel/context';
import type { EntityCounts } from '../kernel/entities';
import { seedRandom, type RandomState } from '../kernel/random';
import type { Timer } from '../kernel/timers';
import { createSpeech, type Speech } from '../speech/state';
import { createWorld } from '../world';
import type { World } from '../world/context';
import type { GameData } from './context';

/** A whole game. It survives JSON unchanged: no Infinity, no Map, no class. */
export interface GameState {
	seed: number;
	options: Options;
	clock: Clock;
	timers: Timer[];
	playTimers: Timer[];
	random: RandomState;
	storyRandom: RandomState;
	entities: EntityCounts;
	character: Character;
	world: World;
	speech: Speech;
}

export function createState(data: GameData, seed: number): GameState {
	return {
		seed,
		options: { ...DEFAULT_OPTIONS },
		clock: createClock(),
		timers: [],
		playTimers: [],
		random: seedRandom(seed, 1),
		storyRandom: seedRandom(seed, 2),
		entities: {},
		character: createCharacter(data),
		world: createWorld(data, seed),
		speech: createSpeech()
	};
}
