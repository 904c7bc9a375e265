import { reject, type Rejection } from '../../kernel/commands';
import { msg } from '../../kernel/wording';
import { partsLeft } from './body';
import type { CharacterContext } from '../context';
import { stat } from './stats';
import { changeGauge } from '../meters/gauges';

// The reasons that `whyUnable` gives, for each command's list of rejections.
export const CANNOT_ACT = ['Dead', 'Asleep', 'Unconscious'] as const;
export const CANNOT_HANDLE = [...CANNOT_ACT, 'BeastHasNoHands', 'NoHands'] as const;
export const ABLE_REJECTIONS = [...CANNOT_HANDLE, 'GooseCannot'] as const;

export function isAsleep({ character }: CharacterContext): boolean {
	return 'asleep' in character.states;
}

/** Every kind of doing needs someone alive and awake; `act` needs no more. */
export function whyUnable(
	ctx: CharacterContext,
	doing: 'act' | 'hands' | 'work' | 'fight'
): Rejection | undefined {
	const { self, form } = ctx.character;
	if (self.dead) return reject('Dead');
	if (self.fainted) return reject('Unconscious');
	if (isAsleep(ctx)) return reject('Asleep');
	if (doing === 'act') return undefined;
	if (doing !== 'hands')
		return form === 'goose'
			? reject('GooseCannot', { doing: doing === 'work' ? msg('work') : msg('fight') })
			: undefined;
	if (form !== 'human') return reject('BeastHasNoHands', { form });
	const handless = self.body.severed.length > 0 && !partsLeft(ctx, self.body).some((part) => part.wields);
	return handless ? reject('NoHands') : undefined;
}

export function whyTooTired(ctx: CharacterContext, cost: number): Rejection | undefined {
	const enough = ctx.character.gauges.stamina.value >= cost * stat(ctx, 'stamina_cost');
	return enough ? undefined : reject('InsufficientStamina');
}

export function spendStamina(ctx: CharacterContext, cost: number): void {
	changeGauge(ctx, 'stamina', -cost * stat(ctx, 'stamina_cost'));
}
