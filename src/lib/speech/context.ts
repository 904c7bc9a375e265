import type { Context, KernelData } from '../kernel/context';
import type { EventDefinitions } from '../kernel/events';
import type { LayerData, LayerState } from '../kernel/mechanic';
import type { Random } from '../kernel/random';
import type { Library } from '../story/library';
import type { Storylet } from '../story/storylet';
import type { Offer } from './director/eligibility';
import type { ScriptLine } from './talker/state';

export type SpeechData = LayerData<'speech'>;

/** How a story's functions reach the rest of the game. Each returns false for an unknown name. */
export interface Stagehand {
	give(item: string, count: number): boolean;
	change(meter: string, amount: number): boolean;
	givePart(who: string): boolean;
	makeAmends(trust: number): void;
	review(points: number, sentence: string): void;
	tendTree(mark: string): boolean;
	/** Brings a neighbour to where the woodcutter is. */
	fetch(who: string): boolean;
}

export interface SpeechContext extends Context {
	readonly data: KernelData & SpeechData;
	readonly speech: LayerState<'speech'>;
	/** Undefined until the story files have arrived; speech waits for them. */
	readonly library: Library | undefined;
	/** Every layer's events: all that speech knows of the world, besides facts. */
	readonly events: EventDefinitions;
	readonly storyRandom: Random;
	readonly stagehand: Stagehand;
	/** A line's words as the player is shown them, which is what takes time to read. */
	shownText?(line: ScriptLine): string;
	/** Lets a rehearsal look on at the moment of each selection. It must change nothing. */
	onChosen?(storylet: Storylet, offer: Offer): void;
}
