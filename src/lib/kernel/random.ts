import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

export type RandomState = number[];

/** Separate streams of one seed never overlap, so a new line of story cannot change the weather. */
export function seedRandom(seed: number, stream = 0): RandomState {
	const generator = xoroshiro128plus(seed);
	// One jump at least: without it, neighbouring seeds begin with nearly the same numbers.
	for (let jump = 0; jump <= stream; jump++) generator.jump();
	return [...generator.getState()];
}

/** Draws from a saved state, and updates it in place. One state must not be drawn from by two of these. */
export class Random {
	private readonly generator: ReturnType<typeof xoroshiro128plusFromState>;

	constructor(private readonly state: RandomState) {
		this.generator = xoroshiro128plusFromState(state);
	}

	/** From 0, up to but not including 1. */
	next(): number {
		const value = uniformFloat64(this.generator);
		const words = this.generator.getState();
		for (let index = 0; index < words.length; index++) this.state[index] = words[index] as number;
		return value;
	}

	between(min: number, max: number): number {
		return min + this.next() * (max - min);
	}

	/** A whole number, both ends included. */
	integer(min: number, max: number): number {
		return Math.floor(this.between(min, max + 1));
	}

	chance(probability: number): boolean {
		return this.next() < probability;
	}

	pick<T>(options: readonly T[]): T {
		return this.weighted(options, () => 1);
	}

	weighted<T>(options: readonly T[], weigh: (option: T) => number): T {
		let left = this.next() * options.reduce((sum, option) => sum + weigh(option), 0);
		const drawn = options.find((option) => (left -= weigh(option)) < 0);
		if (drawn === undefined) throw new RangeError('There is nothing to draw from.');
		return drawn;
	}
}
