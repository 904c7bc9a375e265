import * as v from 'valibot';
import { defineCommand, reject } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { ABLE_REJECTIONS, spendStamina, whyTooTired, whyUnable } from '../being/able';
import type { CharacterContext } from '../context';
import { awardXp } from '../levels/levels';
import { changeGauge } from '../meters/gauges';
import { describeMeter } from '../meters/meter';
import { MIGHTS } from './state';

/** Work raises mightiness, up to 100. */
export function gainMight(ctx: CharacterContext, amount: number): void {
	if (ctx.character.form === 'human') changeGauge(ctx, 'mightiness', amount);
}

const train = defineCommand({
	about: 'Lift a log at the camp’s gym: the only way to take mightiness past 100.',
	args: v.strictObject({}),
	rejections: [...ABLE_REJECTIONS, 'NoGymHere', 'HandsFull', 'InsufficientStamina'],
	check(ctx: CharacterContext) {
		const { when, stamina } = ctx.data.character.mightiness.gym;
		return (
			whyUnable(ctx, 'hands') ??
			(conditionHolds(when, ctx.lookUp) ? undefined : reject('NoGymHere')) ??
			(ctx.fact('busy') ? reject('HandsFull') : whyTooTired(ctx, stamina))
		);
	},
	apply(ctx) {
		const { gain, over, stamina, xp } = ctx.data.character.mightiness.gym;
		const { mightiness } = ctx.character.gauges;
		spendStamina(ctx, stamina);
		changeGauge(ctx, 'mightiness', gain, over);
		ctx.emit({ type: 'trained', over: mightiness.value > mightiness.max });
		awardXp(ctx, xp);
	}
});

export const mightSystem: System<CharacterContext> = {
	timers: {
		'might.shows'(ctx) {
			const { character } = ctx;
			if (character.look !== character.might) ctx.emit({ type: 'look.changed', to: character.might });
			character.look = character.might;
		}
	},
	describe: ({ character }) =>
		`mightiness ${describeMeter(character.gauges.mightiness)}, ${character.might}, looks ${character.look}`
};

export const mightCommands = { train };

export const mightFacts = {
	might: {
		about: 'How strong the woodcutter is now.',
		kind: MIGHTS,
		read: ({ character }) => character.might
	},
	size: {
		about: 'How large the woodcutter looks, 1 being usual. It follows might after a moment.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character, data }) =>
			character.form === 'human' ? data.character.mightiness.states[character.look].size : 1
	}
} as const satisfies Facts<CharacterContext>;
