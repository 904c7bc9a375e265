import type { CharacterContext } from '../context';
import { tell } from './beings';
import { SEVERITIES, type Being, type Severity } from './state';
import { statOf } from './stats';

/** The wound left by losing this share of maximum health, if any. */
export function severityOf(ctx: CharacterContext, share: number): Severity | undefined {
	return SEVERITIES.findLast((severity) => share >= ctx.data.bodies.wounds[severity].from - 1e-12);
}

export function openWound(ctx: CharacterContext, being: Being, part: string, severity: Severity): void {
	being.body.wounds.push({ part, severity, easesIn: ctx.data.bodies.wounds[severity].seconds });
	tell(ctx, being, { type: 'wounded', part, severity });
}

export function bleedRate(ctx: CharacterContext, being: Being): number {
	const rate = being.body.wounds.reduce(
		(total, { severity }) => total + ctx.data.bodies.wounds[severity].bleeds,
		0
	);
	return rate * statOf(being, 'bleeding');
}

/** Each wound gets better one degree at a time, and closes after the lightest. */
export function easeWounds(ctx: CharacterContext, being: Being, seconds: number): void {
	const { body } = being;
	if (body.wounds.length === 0) return;
	for (const wound of body.wounds) {
		wound.easesIn -= seconds;
		for (let milder; wound.easesIn <= 0 && (milder = SEVERITIES[SEVERITIES.indexOf(wound.severity) - 1]);) {
			wound.severity = milder;
			wound.easesIn += ctx.data.bodies.wounds[milder].seconds;
		}
	}
	body.wounds = body.wounds.filter((wound) => wound.easesIn > 0);
	if (body.wounds.length === 0) tell(ctx, being, { type: 'wound.closed', dressed: false });
}

export function dressWounds(ctx: CharacterContext, being: Being): void {
	if (being.body.wounds.splice(0).length > 0) tell(ctx, being, { type: 'wound.closed', dressed: true });
}
