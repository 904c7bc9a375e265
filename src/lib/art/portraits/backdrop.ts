import { Random, seedRandom } from '$lib/kernel/random';
import { oval, repeat, shape } from '$lib/art/paper/paths';
import { flower, grass, pine } from '$lib/art/scenery/plants';

/** Each is pale at the horizon, where the puppets stand against it. */
export const SKIES = {
	dawn: { zenith: '#6f97b0', horizon: '#ffe2b0', far: '#d9bcb2', near: '#a99aab' },
	day: { zenith: '#6fb0ba', horizon: '#fcf0c8', far: '#b5cfbb', near: '#86b3a4' },
	dusk: { zenith: '#6d5688', horizon: '#ffc27a', far: '#eaa076', near: '#c47a6e' }
};

export type Sky = keyof typeof SKIES;

const random = new Random(seedRandom(11));
const onBothSides = (count: number, cut: (index: number, side: number) => string): string =>
	repeat(count * 2, (index) => cut(index >> 1, index % 2 ? 1 : -1));

/** A strip of the valley, 800 wide, with room in the middle for one figure. */
export const BACKDROP = {
	sun: oval(44, -104, 15),
	far: shape('-400,4! -400,-50! -260,-74 -150,-48 -70,-62 10,-34 100,-58 220,-42 320,-70 400,-52! 400,4!'),
	near: onBothSides(12, (index, side) =>
		pine(side * (72 + index * 27 + random.between(0, 12)), 0, random.between(48, 96), random)
	),
	ground:
		shape('-400,80! -400,-3! -200,2 0,-1 200,2 400,-3! 400,80!') +
		onBothSides(9, (index, side) =>
			(index % 3 === 1 ? flower : grass)(side * (50 + index * 36), 2, random.between(9, 17), random)
		)
};
