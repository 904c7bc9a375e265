import type { CharacterContext, CharacterData } from '../context';
import { tell } from './beings';
import type { Being, Body } from './state';
import { setStats } from './stats';

export type Part = CharacterData['bodies']['types']['humanoid'][string] & { id: string };

export function partsOf(ctx: CharacterContext, { type }: Body): Part[] {
	return Object.entries(ctx.data.bodies.types[type]).map(([id, part]) => ({ id, ...part }));
}

/** A hand goes with its arm. */
export function isLost({ severed }: Body, part: Part): boolean {
	return severed.includes(part.id) || (part.on !== undefined && severed.includes(part.on));
}

export function partsLeft(ctx: CharacterContext, body: Body): Part[] {
	return partsOf(ctx, body).filter((part) => !isLost(body, part));
}

export function centralPart(ctx: CharacterContext, body: Body): string {
	return partsOf(ctx, body).find((part) => part.central)?.id ?? '';
}

/** Shares are ratios: they need not add up to 1. */
export function partHealth(ctx: CharacterContext, { body, health }: Being, part: Part): number {
	return (health.max * part.share) / partsOf(ctx, body).reduce((total, { share }) => total + share, 0);
}

export function feelLostParts(ctx: CharacterContext, being: Being): void {
	for (const part of partsOf(ctx, being.body)) {
		setStats(being, `lost:${part.id}`, isLost(being.body, part) ? part.lost : undefined);
	}
}

/** Puts on another body. What was bleeding goes on bleeding, from the trunk. */
export function wearBody(ctx: CharacterContext, being: Being, body: Body): void {
	const old = being.body;
	for (const part of partsOf(ctx, old)) setStats(being, `lost:${part.id}`, undefined);
	body.wounds = old.wounds.splice(0).map((wound) => ({ ...wound, part: centralPart(ctx, body) }));
	being.body = body;
	feelLostParts(ctx, being);
}

export function restoreParts(ctx: CharacterContext, being: Being): void {
	for (const part of being.body.severed.splice(0)) {
		delete being.body.harm[part];
		tell(ctx, being, { type: 'part.restored', part });
	}
	feelLostParts(ctx, being);
}

export function faint(ctx: CharacterContext, being: Being): void {
	if (being.fainted) return;
	being.fainted = true;
	ctx.timers.restart('being.comesTo', ctx.data.bodies.faint.seconds, { key: being.id });
	tell(ctx, being, { type: 'fainted' });
}

export function comeTo(ctx: CharacterContext, being: Being): void {
	if (!being.fainted) return;
	being.fainted = false;
	const { harm } = being.body;
	for (const { id, vital } of partsOf(ctx, being.body)) {
		if (vital && harm[id]) harm[id] = Math.min(harm[id], ctx.data.bodies.faint.harmAfter);
	}
	tell(ctx, being, { type: 'came_to' });
}
