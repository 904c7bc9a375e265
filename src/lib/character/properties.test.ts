import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { data, reloaded, silentGame } from '../../../tests/support/game';
import { setTime } from '../game/arrange';
import type { Game } from '../game/game';
import type { Command } from '../kernel/commands';
import type { TimedEvent } from '../kernel/events';
import { PHASES } from '../kernel/time/valley-days';
import { giveItem } from '../world';
import { DAMAGE_TYPES } from './being/data';
import { applyEffect, awardXp, setMeter, strike } from './index';
import { METERS } from './meters/state';
import { metersView } from './views/meters';

type Step = (game: Game) => TimedEvent[];

/** The name is what a failing run prints. */
const named = (name: string, step: Step) => Object.assign(step, { toString: () => name });
const order = (command: Command) => named(JSON.stringify(command), (game) => game.command(command));

const COMMANDS: Command[] = [
	...['sleep', 'wake', 'rest', 'train', 'respawn', 'respawn', 'drink', 'flee'].map((name) => ({ do: name })),
	{ do: 'harvest', itemId: 'WOOD' },
	{ do: 'attack', targetAgentId: 'gloamer' },
	{ do: 'travel', place: 'stones' },
	{ do: 'allocate_points', deltas: { CONSTITUTION: 1, INTELLIGENCE: 1 } }
];
const FOODS = ['MONSTER_MEAT', 'MONSTER_MEAT', 'BERRY', 'BANDAGE', 'IDOL_BEAVER', 'IDOL_MOOSE', 'IDOL_GOOSE'];

const step: fc.Arbitrary<Step> = fc.oneof(
	{ weight: 4, arbitrary: fc.constantFrom(...COMMANDS).map(order) },
	{
		weight: 3,
		arbitrary: fc
			.constantFrom(0.25, 1, 7, 45, 130)
			.map((time) => named(`wait ${time}`, (game) => game.advance(time)))
	},
	fc
		.constantFrom(...FOODS)
		.map((itemId) =>
			named(`eat ${itemId}`, (game) => [
				...game.act((ctx) => giveItem(ctx, itemId, 1)),
				...game.command({ do: 'consume', itemId })
			])
		),
	fc
		.tuple(fc.constantFrom(...METERS), fc.constantFrom(-1, 0, 1, 30, 99, 100, 1e9, NaN))
		.map(([meter, value]) =>
			named(`set ${meter} ${value}`, (game) => game.act((ctx) => setMeter(ctx, meter, value)))
		),
	fc
		.tuple(fc.constantFrom(...DAMAGE_TYPES), fc.integer({ min: 0, max: 45 }))
		.map(([type, amount]) =>
			named(`${type} ${amount}`, (game) =>
				game.act((ctx) => strike(ctx, ctx.character.self, { amount, type, cause: 'wolf' }))
			)
		),
	fc
		.constantFrom(...Object.keys(data.effects))
		.map((id) => named(id, (game) => game.act((ctx) => applyEffect(ctx, ctx.character.self, id)))),
	fc.oneof(
		fc.constantFrom(2, 100, 1e6).map((time) => named(`away ${time}`, (game) => game.returnAfter(time))),
		fc
			.constantFrom(...PHASES)
			.map((phase) =>
				named(`day 11 ${phase}`, (game) => game.act((ctx) => setTime(ctx, { day: 11, phase })))
			),
		fc.constant(named('xp', (game) => game.act((ctx) => awardXp(ctx, 900))))
	)
);

function forEveryLife(check: (game: Game, steps: Step[]) => void) {
	const lives = fc.property(
		fc.integer({ min: 1, max: 1000 }),
		fc.array(step, { minLength: 30, maxLength: 60 }),
		(seed, steps) => check(silentGame(seed), steps)
	);
	fc.assert(lives, { seed: 4, numRuns: 60 });
}

const PAIRS: Record<string, string> = {
	'starving.started': 'starving.stopped',
	'fire_damage.started': 'fire_damage.stopped',
	'lunar_burn.started': 'lunar_burn.stopped',
	'effect.started': 'effect.ended',
	'need.high': 'need.eased',
	slept: 'woke',
	fainted: 'came_to',
	died: 'respawned'
};

describe('whatever befalls the woodcutter', () => {
	it('every meter stays a number in its range, and death is health at 0', () => {
		forEveryLife((game, steps) => {
			for (const act of steps) {
				act(game);
				const strays = metersView(game.ctx).filter(
					({ name, value, max, rate }) =>
						!(value >= 0 && value <= (name === 'mightiness' ? 125 : max) && Number.isFinite(rate))
				);
				expect(strays).toEqual([]);
				expect(game.fact('dead')).toBe(game.fact('health') === 0);
				expect(game.fact('beast')).toBe(game.fact('wereness') !== 0);
			}
			expect(reloaded(game).ctx.character).toEqual(game.ctx.character);
		});
	});

	it('nothing starts twice without stopping, or stops without starting', () => {
		const seen = new Set<string>();
		forEveryLife((game, steps) => {
			const running = new Set<string>();
			for (const event of steps.flatMap((act) => act(game))) {
				const subject = 'effect' in event ? event.effect : 'need' in event ? event.need : '';
				const stop = PAIRS[event.type];
				if (stop) {
					expect(running).not.toContain(stop + subject);
					running.add(stop + subject);
					seen.add(event.type);
				} else if (Object.values(PAIRS).includes(event.type)) {
					expect(running.delete(event.type + subject), event.type).toBe(true);
				}
				// Death ends a sleep or a faint with no waking to remark on.
				if (event.type === 'died') for (const quiet of ['woke', 'came_to']) running.delete(quiet);
			}
		});
		expect(seen).toEqual(new Set(Object.keys(PAIRS)));
	});

	it('an absence costs no health, and brings no beast', () => {
		forEveryLife((game, steps) => {
			for (const act of steps) act(game);
			const health = game.fact('health');
			game.returnAfter(3600);
			expect(game.fact('health')).toBeGreaterThanOrEqual(health);
			expect(game.fact('beast')).toBe(false);
		});
	});
});
