import type { MeterName } from '../../character/meters/state';
import type { Game } from '../../game/game';

export interface ShownMeter {
	label: string;
	value: number;
	max: number;
	text?: string;
	tone: 'ember' | 'danger' | 'moss' | 'moon';
}

interface Gauge {
	label: string;
	fact: MeterName;
	/** A need rises. On the main screen it is turned over, so that a full bar is always good. */
	rises?: true;
	tone: ShownMeter['tone'];
	/** It turns red at this percentage and below, if not at the usual one. */
	danger?: number;
	/** The word for each percentage and below, lowest first. */
	words?: [number, string][];
	/** It appears below the first percentage and stays until the second, so that it does not flicker. */
	matters: [number, number] | ((game: Game) => boolean);
}

const DANGER_PERCENT = 25;
const MOST_METERS = 3;
const ALWAYS = ['Hunger', 'Wereness', 'Beaverness'];

/** A beast shows one meter of its own: how long it lasts, unless a beaver is about to starve. */
function isGnawingNeeded(game: Game): boolean {
	return game.fact('form') === 'beaver' && game.fact('beaverness_pct') <= DANGER_PERCENT;
}

// prettier-ignore
const GAUGES: Gauge[] = [
	{ label: 'Hunger', fact: 'hunger', tone: 'ember', matters: () => true,
		words: [[0, 'starving'], [10, 'famished'], [50, 'hungry'], [66, 'peckish'], [100, 'fed']] },
	{ label: 'Wereness', fact: 'wereness', tone: 'moon', matters: (game) => game.fact('form') !== 'human' && !isGnawingNeeded(game) },
	{ label: 'Beaverness', fact: 'beaverness', tone: 'ember', matters: isGnawingNeeded },
	{ label: 'Health', fact: 'health', tone: 'moss', matters: [90, 99] },
	{ label: 'Water', fact: 'thirst', rises: true, danger: 10, tone: 'moon', matters: [60, 70],
		words: [[25, 'parched'], [100, 'thirsty']] },
	{ label: 'Rest', fact: 'exhaustion', rises: true, danger: 10, tone: 'moon', matters: [50, 95],
		words: [[25, 'worn out'], [60, 'tired'], [100, 'rested']] },
	{ label: 'Calm', fact: 'stress', rises: true, danger: 10, tone: 'moon', matters: [45, 60],
		words: [[25, 'fraying'], [100, 'stressed']] },
	{ label: 'Stamina', fact: 'stamina', tone: 'moss', matters: [50, 90] }
];

/** Hunger and the two meters that matter most now, given the labels of those that were showing. */
export function metersThatMatter(game: Game, showing: string[] = []): ShownMeter[] {
	const gauges = game.fact('dead') ? GAUGES.slice(0, 1) : GAUGES;
	const meters = gauges.flatMap(
		({ label, fact, rises, tone, danger = DANGER_PERCENT, words, matters }): ShownMeter[] => {
			const amount = Number(game.fact(fact));
			const share = game.fact(`${fact}_pct`);
			const percent = rises ? 100 - share : share;
			const shown = Array.isArray(matters)
				? percent < matters[showing.includes(label) ? 1 : 0]
				: matters(game);
			if (!shown) return [];
			const max = rises || !share ? 100 : (100 * amount) / share;
			const text = words?.find(([limit]) => percent <= limit)?.[1];
			const value = rises ? percent : amount;
			return [{ label, value, max, text, tone: percent <= danger ? 'danger' : tone }];
		}
	);
	const rank = (meter: ShownMeter): number =>
		ALWAYS.includes(meter.label) ? 0 : meter.tone === 'danger' ? 1 : 2;
	const kept = [...meters].sort((a, b) => rank(a) - rank(b)).slice(0, MOST_METERS);
	return meters.filter((meter) => kept.includes(meter));
}

/** What is doing the woodcutter harm, by name. */
export function ailments(game: Game): string[] {
	if (game.fact('dead')) return [];
	const effects = Object.entries(game.ctx.data.effects)
		.filter(([id, { harmful }]) => harmful && game.fact(`effect.${id}`))
		.map(([, { name }]) => name);
	return game.fact('bleeding') ? ['Bleeding', ...effects] : effects;
}
