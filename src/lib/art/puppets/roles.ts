/** The role that a costume is drawn as: `COSTUME_KEEPER` dresses the keeper. */
export function roleOf(costume: string): string {
	return costume.replace(/^COSTUME_/, '').toLowerCase();
}

/** Which costume a role wears: the one that the scene names for it, or else its own. */
export function costumeOf({ name, costume }: { name: string; costume?: string }): string {
	return roleOf(costume ?? name);
}
