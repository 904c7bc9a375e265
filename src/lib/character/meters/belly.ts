import type { CharacterContext, CharacterData } from '../context';

type Effect = CharacterData['effects'][string];

/** An absence is one long update, which a passing effect must not colour from end to end. */
function effectWith<Key extends keyof Effect>(
	{ character, data, absent }: CharacterContext,
	key: Key
): { source: string; value: NonNullable<Effect[Key]> } | undefined {
	if (absent) return undefined;
	for (const id in character.self.effects) {
		const value = data.effects[id]?.[key];
		if (value) return { source: `effects:${id}`, value };
	}
	return undefined;
}

/** The meter that an effect has made to pay for hunger, as long as there is any of it. */
export function hungerRedirect(ctx: CharacterContext): { source: string; gauge: string } | undefined {
	const found = effectWith(ctx, 'hungerFrom');
	if (!found || ctx.character.gauges[found.value].value === 0) return undefined;
	return { source: found.source, gauge: found.value };
}

/** The need that an effect makes starving raise, in place of the harm to health. */
export function starvingOverride(
	ctx: CharacterContext
): { source: string; need: string; rate: number } | undefined {
	const found = ctx.character.starving ? effectWith(ctx, 'starves') : undefined;
	return found && { source: found.source, ...found.value };
}
