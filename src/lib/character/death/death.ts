import * as v from 'valibot';
import { defineCommand, reject } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { createBody } from '../being/beings';
import { wearBody } from '../being/body';
import { changePenalty, healthCeiling } from '../being/health';
import type { CharacterContext } from '../context';
import { followStarving, setGauge } from '../meters/gauges';
import { NEEDS } from '../meters/state';
import { calmDown } from '../states/states';

const respawn = defineCommand({
	about: 'Come back from the dead, at the safe place, whole and fed but with less health to fill.',
	args: v.strictObject({}),
	rejections: ['NotDead'],
	check: ({ character }: CharacterContext) => (character.self.dead ? undefined : reject('NotDead')),
	apply(ctx) {
		const { self, gauges } = ctx.character;
		ctx.timers.cancel('ghost.lingers');
		ctx.emit({ type: 'respawned' });
		wearBody(ctx, self, createBody(ctx.data.forms.human.body));
		changePenalty(ctx, self, ctx.data.character.health.penalty);
		self.health.value = healthCeiling(self);
		self.dead = false;
		for (const gauge of ['hunger', 'stamina', 'mana'] as const) setGauge(ctx, gauge, gauges[gauge].max);
		for (const need of NEEDS) setGauge(ctx, need, 0);
		setGauge(ctx, 'mightiness', ctx.data.character.mightiness.start);
	}
});

export const deathSystem: System<CharacterContext> = {
	on: {
		died(ctx) {
			const { ghostSeconds } = ctx.data.character.health;
			calmDown(ctx);
			followStarving(ctx);
			ctx.timers.restart('ghost.lingers', ghostSeconds, { every: ghostSeconds });
		}
	},
	timers: { 'ghost.lingers': (ctx) => ctx.emit({ type: 'ghost.lingered' }) }
};

export const deathCommands = { respawn };

export const deathFacts = {
	dead: {
		about: 'The woodcutter is a ghost.',
		kind: 'boolean',
		read: ({ character }) => character.self.dead
	},
	health_penalty: {
		about: 'The share of maximum health lost to dying, from 0 to 0.75.',
		kind: 'number',
		range: [0, 1],
		read: ({ character }) => character.self.penalty
	}
} as const satisfies Facts<CharacterContext>;
