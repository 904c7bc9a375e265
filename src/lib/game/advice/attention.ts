import { NEEDS, type MeterName } from '../../character/meters/state';
import { conditionHolds, type Clause } from '../../kernel/conditions';
import type { Game } from '../game';
import type { AdviceData } from './data';

export interface MeterReading {
	meter: MeterName;
	/** Thirst, exhaustion and stress are turned over, so that a full bar is always good. */
	value: number;
	max: number;
	text?: string;
	danger: boolean;
}

const anyHolds = ({ ctx }: Game, conditions: Clause[][]): boolean =>
	conditions.some((clauses) => conditionHolds(clauses, ctx.lookUp));

/** Whether something that can always be done is of enough use now to be put before the player. */
export function isUseful(game: Game, what: keyof AdviceData['advice']['useful']): boolean {
	return anyHolds(game, game.ctx.data.advice.useful[what]);
}

/** The few meters that matter most now, given those that were showing. A ghost has only the first. */
export function pressingMeters(game: Game, wasShowing: (meter: MeterName) => boolean): MeterReading[] {
	const { most, gauges } = game.ctx.data.advice.meters;
	const names = Object.keys(gauges).slice(0, game.fact('dead') ? 1 : undefined) as MeterName[];
	const readings = names.flatMap((meter): MeterReading[] => {
		const { shows, when, words, danger = 0 } = gauges[meter] ?? {};
		const rises = NEEDS.some((need) => need === meter);
		const [amount, share] = [game.fact(meter), game.fact(`${meter}_pct`)];
		const percent = rises ? 100 - share : share;
		if ((shows && percent >= shows[wasShowing(meter) ? 1 : 0]) || (when && !anyHolds(game, when))) return [];
		const max = rises || !share ? 100 : (100 * amount) / share;
		const text = words?.find(([limit]) => percent <= limit)?.[1];
		return [{ meter, value: rises ? percent : amount, max, text, danger: percent <= danger }];
	});
	const rank = ({ meter, danger }: MeterReading): number => (gauges[meter]?.first ? 0 : danger ? 1 : 2);
	const kept = [...readings].sort((a, b) => rank(a) - rank(b)).slice(0, most);
	return readings.filter((reading) => kept.includes(reading));
}
