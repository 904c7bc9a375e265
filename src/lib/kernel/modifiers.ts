/** Each source's share of a rate or a bonus. Sources are named, so the player can be shown the causes. */
export type Modifiers = Record<string, number>;

/** Sets one source's share; undefined removes it. */
export function setModifier(modifiers: Modifiers, source: string, value: number | undefined): void {
	if (value === undefined) delete modifiers[source];
	else modifiers[source] = value;
}

export function product(modifiers: Modifiers): number {
	let result = 1;
	for (const source in modifiers) result *= modifiers[source] ?? 1;
	return result;
}

export function sum(modifiers: Modifiers): number {
	let result = 0;
	for (const source in modifiers) result += modifiers[source] ?? 0;
	return result;
}
