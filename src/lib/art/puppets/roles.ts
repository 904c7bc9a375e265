/** The role that a costume is drawn as: `COSTUME_KEEPER` dresses the keeper. */
export function roleOf(costume: string): string {
	return costume.replace(/^COSTUME_/, '').toLowerCase();
}
