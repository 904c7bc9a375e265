import { describe, expect, it } from 'vitest';
import { dummy, gameWith, learn, pretend, refusal, types } from '../../../../tests/support/character';
import { data, reloaded, silentGame } from '../../../../tests/support/game';
import { stat, statOf } from '..';

const use = (abilityId: string, targetAgentId?: string) => ({ do: 'use_ability', abilityId, targetAgentId });

describe('an ability', () => {
	it('pays its cost, works, and waits out its cooldown across a reload', () => {
		const game = learn(silentGame(), 'WORK_SONG');
		game.command(use('WORK_SONG'));
		expect([game.fact('mana'), stat(game.ctx, 'work_speed')]).toEqual([12, 1.5]);
		const later = reloaded(game);
		later.advance(179);
		expect(later.whyNot(use('WORK_SONG'))).toEqual({
			reason: 'AbilityOnCooldown',
			message: 'Work Song is ready again in 1 s.'
		});
		later.advance(1);
		expect(later.whyNot(use('WORK_SONG'))).toBeUndefined();
	});
	it('strikes only its target, with the woodcutter’s might', () => {
		const game = learn(gameWith({ mightiness: 80 }), 'FELLING_BLOW');
		const beings = [dummy(game, 5000), dummy(game, 5000)];
		game.command(use('FELLING_BLOW', beings[1]?.id));
		// 24, doubled by might, and a tenth more from the slotted skill.
		expect(beings.map(({ health }) => health.value)).toEqual([5000, 5000 - 52.8]);
	});
	it('falls on every creature here when it is for the whole place', () => {
		const game = learn(silentGame(), 'STRIKE_A_SPARK');
		const beings = [dummy(game), dummy(game), dummy(game)];
		pretend(game, { [`creature_distance.${beings[2]?.id}`]: 1 }).command(use('STRIKE_A_SPARK'));
		expect(beings.map((being) => statOf(being, 'accuracy'))).toEqual([-6, -6, 0]);
	});
	it.each([
		[2500, true],
		[2600, false]
	])('finishes a creature at %d of 5000: %s', (health, dead) => {
		const game = learn(silentGame(), 'LAST_WORD');
		const being = dummy(game, 5000);
		being.health.value = health;
		game.command(use('LAST_WORD', being.id));
		expect(being.dead).toBe(dead);
	});
	it('never costs the last of health', () => {
		expect(refusal(learn(gameWith({ health: 10 }), 'SECOND_WIND').command(use('SECOND_WIND')))).toBe(
			'InsufficientAbilityResource'
		);
	});
	it.each([
		['UnknownAbility', use('valueOf')],
		['AbilityNotGranted', use('POULTICE')],
		['AbilityNeedsTarget', use('FELLING_BLOW')],
		['AbilityTargetNotHere', use('FELLING_BLOW', 'player')],
		['AbilityTakesNoTarget', use('WORK_SONG', 'player')]
	])('is refused with %s', (reason, command) => {
		expect(refusal(learn(learn(silentGame(), 'FELLING_BLOW'), 'WORK_SONG').command(command))).toBe(reason);
	});
	it.each(Object.entries(data.abilities))(
		'%s can be earned, and does more than cost',
		(id, { target, pays }) => {
			const game = learn(gameWith({ health: 100, stress: 50, hunger: 80, exhaustion: 20 }), id);
			game.ctx.character.gauges.mana = { value: 50, max: 50 };
			const being = dummy(game);
			const state = () =>
				JSON.stringify({ ...game.ctx.character, gauges: { ...game.ctx.character.gauges, [pays]: 0 } });
			const before = state();
			const events = types(game.command(use(id, target === 'creature' ? being.id : undefined)));
			expect(events).toContain('ability.used');
			expect(state() !== before || events.includes('ability.worked')).toBe(true);
		}
	);
});
