/** What each ending's closing card says, by storylet. */
export const EPITAPHS: Record<string, string> = {
	'endings.written': 'The company went free, and Maud went with them, carrying the lantern.',
	'endings.rewritten': 'Nobody went, nobody was let off, and the Winter has a key.',
	'endings.book': 'The Prompter saw the Winter home, and you keep his place in the book.'
};
