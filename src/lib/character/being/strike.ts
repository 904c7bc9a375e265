import type { CharacterContext } from '../context';
import { tell } from './beings';
import { centralPart, faint, feelLostParts, isLost, partHealth, partsLeft, partsOf, type Part } from './body';
import { burn } from './burns';
import type { DamageType } from './data';
import { changeHealth, kill } from './health';
import type { Being, Severity } from './state';
import { openWound, severityOf } from './wounds';

interface Blow {
	amount: number;
	type: DamageType;
	cause: string;
}

export interface Outcome {
	dealt: number;
	part: string;
	wound?: Severity;
	severed: boolean;
	fainted: boolean;
	died: boolean;
}

/** A blow lands on a part drawn by its share, and costs that part and the whole the same. */
export function strike(ctx: CharacterContext, being: Being, blow: Blow): Outcome {
	const part = ctx.random.weighted(partsLeft(ctx, being.body), ({ share }) => share);
	const change =
		blow.type === 'fire'
			? burn(ctx, being, blow.amount, true)
			: changeHealth(ctx, being, -blow.amount, blow.cause);
	const dealt = Math.max(0, -change);
	const injury = dealt > 0 ? injure(ctx, being, part, { ...blow, amount: dealt }) : { severed: false };
	return { dealt, part: part.id, ...injury, fainted: being.fainted, died: being.dead };
}

function injure(
	ctx: CharacterContext,
	being: Being,
	part: Part,
	{ amount, type, cause }: Blow
): Pick<Outcome, 'wound' | 'severed'> {
	const { body } = being;
	const multipliers = ctx.data.bodies.damage[type];
	const max = partHealth(ctx, being, part);
	const harm = (body.harm[part.id] ?? 0) + amount / max;
	body.harm[part.id] = Math.min(1, harm);
	const overkill = harm - 1;
	let severed = part.sever > 0 && overkill * multipliers.sever > part.sever;
	if (severed && part.vital) {
		kill(ctx, being, cause);
		// A floor under health keeps the head on.
		severed = being.dead;
	}
	if (severed) sever(ctx, being, part);
	if (being.dead) return { severed };
	if (part.vital && harm >= 1) faint(ctx, being);
	if (part.bloodless) return { severed };
	const wound = severed ? 'critical' : severityOf(ctx, (amount * multipliers.bleed) / being.health.max);
	if (wound) openWound(ctx, being, severed ? centralPart(ctx, body) : part.id, wound);
	return { wound, severed };
}

function sever(ctx: CharacterContext, being: Being, { id }: Part): void {
	const { body } = being;
	body.severed.push(id);
	const lost = partsOf(ctx, body).filter((part) => isLost(body, part));
	body.wounds = body.wounds.filter((wound) => !lost.some((part) => part.id === wound.part));
	feelLostParts(ctx, being);
	tell(ctx, being, { type: 'part.severed', part: id });
}
