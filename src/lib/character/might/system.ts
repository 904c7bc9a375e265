import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { CharacterContext } from '../context';
import { changeGauge } from '../meters/gauges';
import { describeMeter } from '../meters/meter';
import { MIGHTS } from './state';

/** Work raises mightiness, up to 100. */
export function gainMight(ctx: CharacterContext, amount: number): void {
	if (ctx.character.form === 'human') changeGauge(ctx, 'mightiness', amount);
}

/** A meal puts back what hunger took, and keeps it there a while. Only work makes anyone mighty. */
export function feedMight(ctx: CharacterContext, hunger: number): void {
	const { character, clock } = ctx;
	if (hunger <= 0 || character.form !== 'human') return;
	const { perHunger, upTo, holds, longest } = ctx.data.character.mightiness.meals;
	const gain = Math.min(hunger * perHunger, upTo - character.gauges.mightiness.value);
	if (gain > 0) gainMight(ctx, gain);
	character.fedUntil = Math.min(
		clock.world + longest,
		Math.max(clock.world, character.fedUntil) + hunger * holds
	);
}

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
