import type { Value } from '../kernel/values';
import type { Lasting } from './lasting';

interface InkFunction {
	about: string;
	parameters: readonly string[];
	/** What it returns in the Inky editor, where there is no game to ask. */
	fallback?: string;
}

/** Functions that ask the game something. */
export const QUESTIONS = {
	recall: { about: 'What was remembered under a key, or 0.', parameters: ['key'], fallback: '0' },
	fact: { about: 'Any fact, or field of the event, by name.', parameters: ['name'], fallback: '0' },
	words: { about: 'A number in words: "three".', parameters: ['number'], fallback: 'hw_number' },
	Words: { about: 'The same, to begin a sentence: "Three".', parameters: ['number'], fallback: 'hw_number' },
	name_of: {
		about: 'The name of an item, place, creature, kind of tree, ornament or visitor.',
		parameters: ['id'],
		fallback: 'hw_id'
	}
} as const satisfies Record<string, InkFunction>;

/** Functions that change the game. Each call takes effect once, however often its telling is reloaded. */
export const EFFECTS = {
	remember: { about: 'Keeps a value for good, as `memory.KEY`.', parameters: ['key', 'value'] },
	note_down: {
		about:
			'Remembers something about the player, and shows a sentence on the page of Maud’s notes. The player can strike it out, which forgets it.',
		parameters: ['key', 'value', 'sentence']
	},
	give: { about: 'Puts items in the pack; a negative count takes them.', parameters: ['item', 'count'] },
	change: { about: 'Adds to a meter, `xp`, `regard` or `trust.NAME`.', parameters: ['meter', 'amount'] },
	give_part: {
		about: 'In a production’s casting: gives the contested role to one of the two who want it.',
		parameters: ['who']
	},
	make_amends: {
		about: 'In a production: gives back trust to whoever did not get the contested role.',
		parameters: ['trust']
	},
	review: {
		about: 'Adds a sentence to the notice of the production in hand, and points for or against its verdict.',
		parameters: ['points', 'sentence']
	},
	tend_tree: {
		about: 'Gives the player’s tree one of the marks in `content/data/growing.yaml`, such as "swing".',
		parameters: ['mark']
	},
	make_promise: {
		about:
			'Opens a promise that one event keeps and another breaks ("" for none). When its seconds of play run out it is broken, or kept if no event could keep it.',
		parameters: ['name', 'kept_by', 'broken_by', 'seconds']
	}
} as const satisfies Record<string, InkFunction>;

export const INK_FUNCTIONS: Record<string, InkFunction> = { ...EFFECTS, ...QUESTIONS };

export type Question = keyof typeof QUESTIONS;
export type Effect = keyof typeof EFFECTS;

/** The game, as a story sees it. */
export interface StoryHost {
	ask(question: Question, subject: Value): Value | undefined;
	/** Throws a `StoryError` for arguments that make no sense. */
	apply(effect: Effect, args: Value[]): void;
	/** What a file's `lasting` storylets have kept. Without it, each telling is the first. */
	lasted?(file: string): Lasting | undefined;
	/** Left out wherever a story is only tried. */
	keep?(file: string, lasting: Lasting): void;
}
