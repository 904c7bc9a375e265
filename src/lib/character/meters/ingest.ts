import { reject, type Rejection } from '../../kernel/commands';
import { restoreParts } from '../being/body';
import { applyEffect, endEffect } from '../being/effects';
import { changeHealth, changePenalty } from '../being/health';
import { stat } from '../being/stats';
import { dressWounds } from '../being/wounds';
import type { CharacterContext } from '../context';
import { eatMonsterFood, transform } from '../forms/forms';
import { feedMight } from '../might/system';
import type { Nourishment } from './data';
import { changeGauge } from './gauges';
import { GAUGES } from './state';

/** An idol would be wasted on a beast. */
export function whyNotIngest({ character }: CharacterContext, { idol }: Nourishment): Rejection | undefined {
	return idol && character.form !== 'human' ? reject('AlreadyBeast') : undefined;
}

/** Everything that a food, drink or remedy does to the woodcutter. */
export function ingest(ctx: CharacterContext, food: Nourishment): void {
	const { self } = ctx.character;
	for (const gauge of GAUGES) {
		const amount = food[gauge];
		if (amount)
			changeGauge(ctx, gauge, gauge === 'hunger' && amount > 0 ? amount * stat(ctx, 'nourishment') : amount);
	}
	feedMight(ctx, food.hunger ?? 0);
	for (const effect of food.cures ?? []) endEffect(ctx, self, effect);
	for (const effect of food.effects ?? []) applyEffect(ctx, self, effect);
	if (food.dress) dressWounds(ctx, self);
	if (food.mend) restoreParts(ctx, self);
	if (food.lift) changePenalty(ctx, self, -food.lift);
	if (food.health) {
		const amount = food.health > 0 ? food.health * stat(ctx, 'healing') : food.health;
		changeHealth(ctx, self, amount, 'food', { inward: true });
	}
	if (food.idol) transform(ctx, 'idol', food.idol);
	else if (food.monster) eatMonsterFood(ctx);
}
